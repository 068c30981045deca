package org.waterloop.formats.sections;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Dimension;
import org.waterloop.model.Point;
import org.waterloop.model.Units;

/**
 * What one line should say.
 *
 * @param words as they are written, quotes included
 * @param comment null where the model does not hold the comment, which is then left as it is
 */
public record Phrase(List<String> words, @Nullable String comment, boolean indented) {
    public static Phrase of(List<String> words) {
        return new Phrase(List.copyOf(words), null, false);
    }

    public static Phrase of(String... words) {
        return of(List.of(words));
    }

    public Phrase and(String... more) {
        return and(List.of(more));
    }

    public Phrase and(List<String> more) {
        List<String> all = new ArrayList<>(words);
        all.addAll(more);
        return new Phrase(all, comment, indented);
    }

    /** Adds a name, if there is one. */
    public Phrase andName(@Nullable String name) {
        return name == null ? this : and(Words.quote(name));
    }

    public Phrase and(Point point) {
        return and(Numbers.format(point.x()), Numbers.format(point.y()));
    }

    public Phrase withComment(String text) {
        return new Phrase(words, Words.oneLine(text), indented);
    }

    public Phrase indent() {
        return new Phrase(words, comment, true);
    }

    /** Adds a value of the model, in the units of the file. */
    public Phrase and(Units units, Dimension dimension, double value) {
        return and(Numbers.format(units.fromModel(dimension, value)));
    }
}
