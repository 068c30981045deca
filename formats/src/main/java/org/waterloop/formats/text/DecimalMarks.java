package org.waterloop.formats.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells from all the numbers of a file whether the point or comma in one like 1,250 can be trusted to mark decimals. */
public final class DecimalMarks {
    private final Set<Character> certain = new HashSet<>();
    private final boolean hasHundreds;

    public DecimalMarks(List<String> cells) {
        for (String cell : cells) {
            int mark = markIn(cell);
            if (mark >= 0 && Numbers.isNumber(cell) && !Numbers.mayMarkThousands(cell, mark)) {
                certain.add(cell.charAt(mark));
            }
        }
        hasHundreds = cells.stream().anyMatch(cell -> cell.length() == 3 && Numbers.isDigits(cell));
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
                && (hasHundreds || !certain.isEmpty());
    }
}
