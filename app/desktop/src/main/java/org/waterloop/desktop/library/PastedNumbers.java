package org.waterloop.desktop.library;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waterloop.figures.number.Numerals;

/** Reads the rows of numbers that a spreadsheet or a text file puts on the clipboard. */
public final class PastedNumbers {
    private final Numerals numerals;

    public PastedNumbers(String wholeText) {
        numerals = Numerals.suiting(
                wholeText.lines().flatMap(line -> cells(line).stream()).toList());
    }

    private static List<String> cells(String line) {
        String text = line.replace('\u00a0', ' ').stripTrailing();
        String separator;
        if (text.contains("\t") || text.contains(";")) {
            separator = "[\t;]";
        } else {
            // Commas part the numbers only where they cannot be decimal ones.
            boolean listed = text.contains(", ") || text.matches(".*\\..*,.*\\..*|[^ ]*,[^ ]*,[^ ]*");
            separator = listed ? " *, *" : " +";
            text = text.strip();
        }
        return Stream.of(text.split(separator)).map(String::strip).toList();
    }

    /** A first row of headings is left out. Throws a {@link ProblemException} that names a cell that is no number. */
    public List<List<Double>> rows(String text) {
        List<String> lines = text.lines().toList();
        List<List<Double>> rows = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            List<String> cells = cells(lines.get(index));
            boolean headings = index == 0
                    && lines.size() > 1
                    && cells.stream().noneMatch(cell -> cell.matches("[-+.,#]?\\d.*|#.*"));
            if (!lines.get(index).isBlank() && !headings) {
                int line = index + 1;
                rows.add(cells.stream().map(cell -> number(cell, line)).toList());
            }
        }
        if (rows.isEmpty()) {
            throw Desk.refusal("library.nothingToPaste");
        }
        return rows;
    }

    private double number(String cell, int line) {
        return numerals.parse(cell.replaceFirst(" ?%$", ""))
                .orElseThrow(() -> Desk.refusal("library.notPasted", cell, line));
    }
}
