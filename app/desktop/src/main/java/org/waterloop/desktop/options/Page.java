package org.waterloop.desktop.options;

import java.util.List;
import java.util.function.Predicate;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.model.Options;

/** One tab of a form of options. */
public record Page(String title, List<Line> lines) {
    public Page {
        lines = List.copyOf(lines);
    }

    /** A slot that is shown while it matters. */
    public record Line(Slot<?> slot, Predicate<Options> matters) {
        public static Line always(Slot<?> slot) {
            return new Line(slot, options -> true);
        }
    }
}
