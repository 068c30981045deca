package org.waterloop.formats.aleid;

import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Message;
import org.waterloop.model.Table;

/** The numbers by which ALEID names patterns and curves. In the model they have no leading zeros. */
final class Codes {
    static final String NONE = "0";

    private static final char ESCAPE = 0x1B;

    private Codes() {}

    static String canonical(String word) {
        int start = 0;
        while (Numbers.isDigits(word) && start < word.length() - 1 && word.charAt(start) == '0') {
            start++;
        }
        return word.substring(start);
    }

    /** Whether a name is read back as itself. Words are, though ALEID itself takes only numbers. */
    static boolean isCode(String name) {
        return canonical(name).equals(name)
                && !name.equals(NONE)
                && (Numbers.isDigits(name) || !Numbers.isNumber(name));
    }

    /** The name that a row declares, which the row is then about; null after an error. */
    static @Nullable String declared(Row row, Table<?> table) {
        // An escape counts as a blank, so the rest of a colour code before a comment would pass for a name.
        if (row.line().text().lastIndexOf(ESCAPE, row.line().commentStart()) >= 0) {
            row.error("the line holds a colour code or other escape sequence of a terminal; remove it");
            return null;
        }
        String name = canonical(row.word(0));
        if (!isCode(name)) {
            row.expected(0, Message.of("the number of a {0}, from 1 up", Message.of(table.noun())));
            return null;
        }
        row.about(table, name);
        Limits.checkCode(row, name);
        return name;
    }

    /** Null for code 0, which stands for none. */
    static @Nullable String reference(Row row, int index, Table<?> table) {
        if (!row.has(index)) {
            row.expected(index, Message.of("the number of a {0}, or 0", Message.of(table.noun())));
            return null;
        }
        String name = canonical(row.word(index));
        return name.equals(NONE) ? null : row.reference(name, table);
    }

    static String word(@Nullable String name) {
        return name == null ? NONE : Words.quote(name);
    }

    /** Patterns are declared with two digits. */
    static String padded(String name) {
        return name.length() == 1 && Numbers.isDigits(name) ? NONE + name : Words.quote(name);
    }
}
