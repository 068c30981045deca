package org.waterloop.figures.export;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Printable;

/** A table in the two forms that spreadsheets take from the clipboard. In both, a name stays text. */
public record SpreadsheetText(String tabSeparated, String html) {
    private static final Pattern NOT_PLAIN_TEXT = Pattern.compile("\\s*[=+\\-@\"]");

    /** The format Text, as Excel and as LibreOffice name it. */
    private static final String TEXT_CELL = "<td style='mso-number-format:\"\\@\"' sdnum='1033;0;@'>";

    public static SpreadsheetText of(Printable.Table table, Numerals numerals) {
        StringBuilder plain = new StringBuilder();
        StringBuilder html = new StringBuilder("<table>\n");
        List<Cell> headings = table.headings().stream()
                .map(heading -> Cell.text(heading.text()))
                .toList();
        for (int row = -1; row < table.rowCount(); row++) {
            List<Cell> cells = row < 0 ? headings : table.row().apply(row);
            plain.append(cells.stream()
                    .map(cell -> cell instanceof Cell.Words ? inert(cell.onOneLine(numerals)) : cell.written(numerals))
                    .collect(Collectors.joining("\t", "", "\n")));
            html.append(row < 0 ? "<tr style='font-weight:bold'>" : "<tr>");
            for (Cell cell : cells) {
                html.append(cell instanceof Cell.Words ? TEXT_CELL : "<td align=right>");
                escape(cell.onOneLine(numerals), html);
                html.append("</td>");
            }
            html.append("</tr>\n");
        }
        return new SpreadsheetText(plain.toString(), html.append("</table>\n").toString());
    }

    /** Puts an apostrophe before what a spreadsheet would take for a formula or for the start of a quoted cell. */
    public static String inert(String name) {
        return NOT_PLAIN_TEXT.matcher(name).lookingAt() ? "'" + name : name;
    }

    /** To plain ASCII, since programs disagree on the encoding of HTML on the clipboard. */
    private static void escape(String text, StringBuilder html) {
        text.codePoints().forEach(character -> {
            if (character > '~' || "<>&\"'".indexOf(character) >= 0) {
                html.append("&#").append(character).append(';');
            } else {
                html.append((char) character);
            }
        });
    }
}
