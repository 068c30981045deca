package org.waterloop.formats.sections;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Words;

/**
 * The sections that a format knows.
 *
 * @param order their names, in the order in which they are written
 * @param spellings the name for each accepted header, by its letters in capitals
 */
public record Vocabulary(List<String> order, Map<String, String> spellings) {
    /** Nothing after this header is read. */
    public static final String END = "END";

    /** Each description is a section's name, followed by its other spellings after slashes. */
    public static Vocabulary of(String... descriptions) {
        List<String> order = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>(Map.of(END, END));
        for (String description : descriptions) {
            String[] names = description.split("/", -1);
            order.add(names[0]);
            for (String name : names) {
                spellings.put(letters(name), names[0]);
            }
        }
        return new Vocabulary(List.copyOf(order), Map.copyOf(spellings));
    }

    /** The section that a line starts, if it is the header of a known one. */
    public @Nullable String sectionOf(Line line) {
        if (!startsWithBracket(line)) {
            return null;
        }
        String text = line.from(0);
        int close = text.indexOf(']');
        return spellings.get(letters(close < 0 ? text : text.substring(0, close)));
    }

    /** Whether a line looks like a header, known or not. */
    static boolean isHeader(Line line) {
        return startsWithBracket(line) && line.from(0).endsWith("]");
    }

    public static boolean startsWithBracket(Line line) {
        return line.size() > 0 && line.text().charAt(line.start(0)) == '[';
    }

    private static String letters(String header) {
        StringBuilder letters = new StringBuilder();
        for (int index = 0; index < header.length(); index++) {
            if (Character.isLetterOrDigit(header.charAt(index))) {
                letters.append(header.charAt(index));
            }
        }
        return Words.fold(letters.toString());
    }
}
