package org.waterloop.figures.macro;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Wording;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/** Takes the words of a line one by one. Each method throws a {@link ProblemException} for a word that does not fit. */
final class MacroLine {
    private final Line line;
    private int next;

    MacroLine(Line line) {
        this.line = line;
    }

    boolean hasMore() {
        return next < line.size();
    }

    boolean isAtColour() {
        return line.word(next).startsWith("#");
    }

    /** Passes over the keyword if it comes next. */
    boolean takes(String keyword) {
        boolean found = line.word(next).equalsIgnoreCase(keyword);
        next += found ? 1 : 0;
        return found;
    }

    String word() {
        if (!hasMore()) {
            throw refusal("something is missing after “{0}”", line.word(next - 1));
        }
        return line.word(next++);
    }

    String rest() {
        String rest = line.from(next);
        next = line.size();
        return rest;
    }

    void finish() {
        if (hasMore()) {
            throw refusal("“{0}” does not belong here", line.word(next));
        }
    }

    double number() {
        String word = word();
        return Wording.ENGLISH.numerals().parse(word).orElseThrow(() -> refusal("“{0}” is not a number", word));
    }

    double number(double lowest, double highest) {
        double number = number();
        if (number < lowest || number > highest) {
            throw refusal(
                    "“{0}” is not from {1} to {2}",
                    line.word(next - 1), Numbers.format(lowest), Numbers.format(highest));
        }
        return number;
    }

    Color colour() {
        String word = word();
        if (!word.matches("#\\p{XDigit}{6}")) {
            throw refusal("“{0}” is not a colour such as #d1242f", word);
        }
        return Color.decode(word);
    }

    boolean yes() {
        return oneOf(List.of("yes", "no")) == 0;
    }

    Table<?> table() {
        return oneOf(List.of("nodes", "links")) == 0 ? Table.NODES : Table.LINKS;
    }

    <E extends Enum<E>> E choice(E[] values) {
        return values[
                oneOf(Stream.of(values)
                        .map(value -> value.name().toLowerCase(Locale.ROOT))
                        .toList())];
    }

    /** The index of the word among these. */
    int oneOf(List<String> words) {
        String word = word();
        int index = words.indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw refusal("“{0}” is none of {1}", word, String.join(", ", words));
        }
        return index;
    }

    Measure measure(Table<?> table) {
        String key = word();
        return Measures.withKey(table, key).orElseThrow(() -> refusal("there is no quantity “{0}”", key));
    }

    static ProblemException refusal(String template, Object... arguments) {
        return new ProblemException(Problem.error(template, arguments));
    }
}
