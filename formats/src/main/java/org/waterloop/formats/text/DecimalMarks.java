package org.waterloop.formats.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;

/** Tells from all the numbers of a file whether the point or comma in one like 1,250 can be trusted to mark decimals. */
public final class DecimalMarks {
    private static final java.util.regex.Pattern GROUPED =
            java.util.regex.Pattern.compile("[-+−]?[1-9]\\d{0,2}([.,'\\h])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");

    private final Set<Character> certain = new HashSet<>();
    private final Set<Character> forThousands = new HashSet<>();
    private final boolean hasHundreds;

    public DecimalMarks(List<String> cells) {
        for (String cell : cells) {
            int mark = markIn(cell);
            if (mark >= 0 && Numbers.isNumber(cell) && !Numbers.mayMarkThousands(cell, mark)) {
                certain.add(cell.charAt(mark));
            } else if (!Numbers.isNumber(cell)) {
                Matcher grouped = GROUPED.matcher(cell);
                if (grouped.matches()) {
                    forThousands.add(grouped.group(1).charAt(0));
                }
            }
        }
        hasHundreds = cells.stream().anyMatch(cell -> cell.length() == 3 && Numbers.isDigits(cell));
    }

    /** For a text that is no number as it stands, such as 1.250,5 or 1 250: it without its marks of thousands, if they are in place. */
    public static String withoutThousands(String text) {
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() ? text.replace(grouped.group(1), "") : text;
    }

    private static int markIn(String number) {
        return Math.max(number.indexOf('.'), number.indexOf(','));
    }

    /** So it is where other numbers have the other mark, or are whole hundreds, and none shows this mark to be decimal. */
    public boolean mayMarkThousands(String number) {
        int mark = markIn(number);
        return mark >= 0
                && Numbers.mayMarkThousands(number, mark)
                && !certain.contains(number.charAt(mark))
                && (hasHundreds || !certain.isEmpty() || forThousands.contains(number.charAt(mark)));
    }
}
