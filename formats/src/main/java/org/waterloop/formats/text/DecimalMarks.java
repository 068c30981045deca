package org.waterloop.formats.text;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.waterloop.model.Message;

/** Tells from all the numbers of a file whether the point or comma in one like 1,250 can be trusted to mark decimals. */
public final class DecimalMarks {
    private static final java.util.regex.Pattern GROUPED =
            java.util.regex.Pattern.compile("[-+−]?[1-9]\\d{0,2}([.,'\\h])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");

    private final Set<Character> certain = new HashSet<>();
    private final Set<Character> forThousands = new HashSet<>();
    private final boolean hasHundreds;
    private final String declared;
    private final boolean commaIsUsual;

    /** For some cells of a table. One with semicolons comes from where the comma is decimal. */
    public DecimalMarks(CsvFile file, List<String> cells) {
        this(cells, file.declared(Declaration.DECIMALS), file.separator() == ';');
    }

    public DecimalMarks(Document document, List<String> numbers) {
        this(numbers, document.declared(Declaration.DECIMALS), false);
    }

    private DecimalMarks(List<String> cells, String declared, boolean commaIsUsual) {
        this.declared = declared;
        this.commaIsUsual = commaIsUsual;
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

    /** Also reads marks of thousands that can be nothing else, as in 1.250,5 and 1 250. NaN if it is no number. */
    public double parse(String text) {
        double plain = Numbers.parse(text);
        if (declared.isEmpty() && !Double.isNaN(plain)) {
            return plain;
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches()
                        && !grouped.group(1)
                                .equals(Map.of("COMMA", ",", "POINT", ".").get(declared))
                ? Numbers.parse(text.replace(grouped.group(1), ""))
                : plain;
    }

    private static int markIn(String number) {
        return Math.max(number.indexOf('.'), number.indexOf(','));
    }

    /**
     * So it is if nothing shows this mark to be decimal, and something speaks against it: other numbers have the other
     * mark or are whole hundreds, or it is a comma where those are not usual.
     */
    public boolean mayMarkThousands(String number) {
        int mark = markIn(number);
        if (mark < 0 || !declared.isEmpty() || !Numbers.isNumber(number) || !Numbers.mayMarkThousands(number, mark)) {
            return false;
        }
        char sign = number.charAt(mark);
        return !certain.contains(sign)
                && (hasHundreds || !certain.isEmpty() || forThousands.contains(sign) || (sign == ',' && !commaIsUsual));
    }

    /** What to say of such a number. */
    public static Message doubtAbout(String number) {
        return Message.of(
                "{0} may have a thousands separator; write the numbers without one, or start the file with “; decimals: comma” or “; decimals: point”",
                number);
    }
}
