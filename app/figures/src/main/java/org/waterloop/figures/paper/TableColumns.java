package org.waterloop.figures.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Printable;

/** The widths that the columns of a table ask for, and their division over pages that lie side by side. */
final class TableColumns {
    static final Lettering CELL = Lettering.SMALL;
    static final Lettering HEADING = Lettering.NAME;

    /** On either side of a cell. */
    static final double PADDING = 6;

    private static final double SHORT_NAME = 64;

    private final double[] widths;

    private TableColumns(double[] widths) {
        this.widths = widths;
    }

    /** Room for every cell on one line, and for every word of the heading. */
    static TableColumns measured(Printable.Table table, Numerals numerals) {
        double[] widths = table.headings().stream()
                .mapToDouble(heading -> leastWidth(heading.text()))
                .toArray();
        for (int row = 0; row < table.rowCount(); row++) {
            List<String> texts = texts(table, row, numerals);
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], CELL.width(texts.get(column)));
            }
        }
        return new TableColumns(
                Arrays.stream(widths).map(width -> width + 2 * PADDING + 1).toArray());
    }

    /** A short name stays on one line, with its unit below it. */
    private static double leastWidth(String heading) {
        double name = HEADING.width(heading.replaceFirst(" \\(.*", ""));
        return Arrays.stream(heading.split("\\s+"))
                .mapToDouble(HEADING::width)
                .reduce(name <= SHORT_NAME ? name : 0, Math::max);
    }

    static List<String> texts(Printable.Table table, int row, Numerals numerals) {
        List<String> texts = new ArrayList<>();
        for (Cell cell : table.row().apply(row)) {
            texts.add(cell.onOneLine(numerals));
        }
        return texts;
    }

    double width(int column) {
        return widths[column];
    }

    double total() {
        return Arrays.stream(widths).sum();
    }

    /** Cells that no longer fit take more lines. */
    TableColumns atMost(double widest) {
        return new TableColumns(
                Arrays.stream(widths).map(width -> Math.min(width, widest)).toArray());
    }

    /** The columns of each page. The first column names the row, so every page has it. */
    List<List<Integer>> bands(double room) {
        List<List<Integer>> bands = new ArrayList<>();
        List<Integer> band = new ArrayList<>();
        double used = 0;
        for (int column = 0; column < widths.length; column++) {
            if (band.size() > 1 && used + widths[column] > room) {
                bands.add(band);
                band = new ArrayList<>(List.of(0));
                used = widths[0];
            }
            band.add(column);
            used += widths[column];
        }
        bands.add(band);
        return bands;
    }
}
