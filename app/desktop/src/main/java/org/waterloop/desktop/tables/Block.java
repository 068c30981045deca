package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waterloop.figures.export.SpreadsheetText;

/** Cells as a spreadsheet puts them on the clipboard: tabs between them, and quotes around one with a line break. */
record Block(List<List<String>> rows) {
    private static final Pattern CELL = Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\\t\\n]*+))([\\t\\n])");

    static Block of(String text) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        Matcher cell = CELL.matcher(lines.endsWith("\n") ? lines : lines + "\n");
        while (cell.find()) {
            String content =
                    cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\"");
            // The apostrophe that Copy puts before what a spreadsheet would take for a formula.
            row.add(
                    content.startsWith("'")
                                    && SpreadsheetText.inert(content.substring(1))
                                            .equals(content)
                            ? content.substring(1)
                            : content);
            if (cell.group(3).equals("\n")) {
                rows.add(row);
                row = new ArrayList<>();
            }
        }
        return new Block(rows);
    }

    int width() {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }
}
