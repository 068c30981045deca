package org.waterloop.desktop.calculate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Options;
import org.waterloop.model.edit.Edit;

/** What a calculation covers. It is no option of its own, but follows from the times and the files. */
enum Extent {
    PERIOD,
    SNAPSHOT,
    SAVED_HYDRAULICS;

    static Extent of(Options options) {
        Optional<String> used = options.find(Options.USE_HYDRAULICS);
        if (used.isPresent() && !used.equals(options.find(Options.SAVE_HYDRAULICS))) {
            return SAVED_HYDRAULICS;
        }
        return options.get(Options.START).equals(options.get(Options.STOP)) ? SNAPSHOT : PERIOD;
    }

    /** The name of the file for hydraulics moves between saving and using. */
    Edit edit(Options options, String standardFile) {
        Optional<String> saved = options.find(Options.SAVE_HYDRAULICS);
        Optional<String> used = options.find(Options.USE_HYDRAULICS);
        if (this == SAVED_HYDRAULICS) {
            return new Edit.Batch(files(null, saved.or(() -> used).orElse(standardFile)));
        }
        Duration start = options.get(Options.START);
        List<Edit> edits = new ArrayList<>(files(saved.or(() -> used).orElse(null), null));
        if (this == SNAPSHOT) {
            edits.add(new Edit.SetOption<>(Options.STOP, start));
        } else if (start.equals(options.get(Options.STOP))) {
            edits.add(new Edit.SetOption<>(Options.STOP, start.plusDays(1)));
        }
        return new Edit.Batch(edits);
    }

    private static List<Edit> files(@Nullable String save, @Nullable String use) {
        return List.of(
                new Edit.SetOption<>(Options.SAVE_HYDRAULICS, save), new Edit.SetOption<>(Options.USE_HYDRAULICS, use));
    }
}
