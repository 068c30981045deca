package org.waterloop.figures.paper;

import static org.waterloop.figures.paper.TableColumns.CELL;
import static org.waterloop.figures.paper.TableColumns.HEADING;
import static org.waterloop.figures.paper.TableColumns.PADDING;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.paint.Wrapping;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;

/** A table over pages, first across and then down, with its headings on each. */
final class TableLayout {
    private static final double LINE = 13;
    private static final double BETWEEN_ROWS = 4;

    /** A table is made this much smaller at most, if that keeps its columns on one page. */
    private static final double SMALLEST = 0.8;

    /** A narrow table is made this much wider at most, to fill the page. */
    private static final double MOST_STRETCH = 1.6;

    private final Printable.Table table;
    private final Numerals numerals;
    private final TableColumns columns;
    private final boolean wraps;
    private final double scale;
    private final double height;
    private final List<List<Integer>> bands;

    private TableLayout(Printable.Table table, Numerals numerals, TableColumns wanted, Sheet sheet) {
        this.table = table;
        this.numerals = numerals;
        double room = sheet.bodyWidth();
        columns = wanted.total() * SMALLEST <= room ? wanted : wanted.atMost(room / 2);
        wraps = columns.total() < wanted.total();
        scale = columns.total() * SMALLEST <= room ? Math.min(1, room / (columns.total() + 1)) : 1;
        height = sheet.bodyHeight() / scale;
        bands = columns.bands(room / scale);
    }

    static Body of(Printable.Table table, Numerals numerals, DoubleFunction<Sheet> sheetFor) {
        TableColumns wanted = TableColumns.measured(table, numerals);
        Sheet sheet = sheetFor.apply(wanted.total());
        TableLayout layout = new TableLayout(table, numerals, wanted, sheet);
        List<Integer> breaks = layout.breaks(sheet.bodyHeight());
        int across = layout.bands.size();
        return new Body(sheet, (breaks.size() - 1) * across, page -> (graphics, width, height) -> {
            int down = page / across;
            layout.paint(graphics, width, layout.bands.get(page % across), breaks.get(down), breaks.get(down + 1));
        });
    }

    /** The table within a document, where its first page has only this much room left. */
    static List<Strip> strips(Printable.Table table, Numerals numerals, Sheet sheet, double firstRoom) {
        TableLayout layout = new TableLayout(table, numerals, TableColumns.measured(table, numerals), sheet);
        List<Integer> breaks = layout.breaks(firstRoom);
        List<Strip> strips = new ArrayList<>();
        for (int down = 0; down + 1 < breaks.size(); down++) {
            int first = breaks.get(down);
            int end = breaks.get(down + 1);
            double tall = heightOf(layout.headings())
                    + IntStream.range(first, end)
                            .mapToDouble(row -> heightOf(layout.cells(row)))
                            .sum();
            for (List<Integer> band : layout.bands) {
                strips.add(new Strip(
                        tall * layout.scale,
                        (graphics, width, height) -> layout.paint(graphics, width, band, first, end)));
            }
        }
        return strips;
    }

    /** The first row of each page, and then the number of rows. */
    private List<Integer> breaks(double firstRoom) {
        List<Integer> breaks = new ArrayList<>(List.of(0));
        double room = firstRoom / scale - heightOf(headings());
        double used = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            double needed = wraps ? heightOf(cells(row)) : LINE + BETWEEN_ROWS;
            if (used > 0 && used + needed > room) {
                breaks.add(row);
                room = height - heightOf(headings());
                used = 0;
            }
            used += needed;
        }
        breaks.add(table.rowCount());
        return breaks;
    }

    private List<List<String>> headings() {
        return wrapped(HEADING, table.headings().stream().map(Heading::text).toList());
    }

    private List<List<String>> cells(int row) {
        List<String> texts = TableColumns.texts(table, row, numerals);
        return wraps ? wrapped(CELL, texts) : texts.stream().map(List::of).toList();
    }

    /** No row is higher than half a page, so that one always fits below the headings. */
    private List<List<String>> wrapped(Lettering lettering, List<String> texts) {
        int most = Math.max(1, (int) ((height / 2 - BETWEEN_ROWS) / LINE));
        return IntStream.range(0, texts.size())
                .mapToObj(column ->
                        Wrapping.lines(lettering, texts.get(column), columns.width(column) - 2 * PADDING, most))
                .toList();
    }

    private static double heightOf(List<List<String>> row) {
        return LINE * row.stream().mapToInt(List::size).max().orElse(1) + BETWEEN_ROWS;
    }

    private void paint(Graphics2D graphics, double width, List<Integer> band, int firstRow, int endRow) {
        graphics.scale(scale, scale);
        double natural = band.stream().mapToDouble(columns::width).sum();
        double stretch = Math.min(MOST_STRETCH, width / scale / natural);
        List<List<String>> headings = headings();
        double top = heightOf(headings);
        write(graphics, HEADING, headings, band, stretch, 0);
        double rule = top - 0.8;
        for (int row = firstRow; row < endRow; row++) {
            List<List<String>> cells = cells(row);
            if ((row - firstRow) % 2 == 1) {
                graphics.setColor(Palette.LIGHT.ground());
                graphics.fill(new Rectangle2D.Double(0, top, natural * stretch, heightOf(cells)));
            }
            write(graphics, CELL, cells, band, stretch, top);
            top += heightOf(cells);
        }
        graphics.setColor(Palette.LIGHT.ink());
        graphics.fill(new Rectangle2D.Double(0, rule, natural * stretch, 0.8));
    }

    private void write(
            Graphics2D graphics,
            Lettering lettering,
            List<List<String>> row,
            List<Integer> band,
            double stretch,
            double top) {
        double left = 0;
        for (int column : band) {
            double right = left + columns.width(column) * stretch;
            double baseline = top + LINE - 0.5;
            for (String line : row.get(column)) {
                double x = table.headings().get(column).alignedRight()
                        ? right - PADDING - lettering.width(line)
                        : left + PADDING;
                lettering.write(graphics, Palette.LIGHT.ink(), line, x, baseline);
                baseline += LINE;
            }
            left = right;
        }
    }
}
