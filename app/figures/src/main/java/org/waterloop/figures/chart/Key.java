package org.waterloop.figures.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.paint.Wrapping;

/**
 * The legend of a graph: a row of figures for each series, and sentences below them.
 *
 * @param headings of the columns of figures
 * @param more says how many rows did not fit
 */
public record Key(List<String> headings, List<Row> rows, List<String> notes, IntFunction<String> more) {
    private static final double LINE = 17;
    private static final double SAMPLE = 18;
    private static final double GAP = 12;
    private static final double WIDEST_NAME = 190;
    private static final double NARROWEST = 230;
    private static final int ROWS_MEASURED = 200;

    /** One series. It need not be in the chart; only its colour and style count. */
    public record Row(Color colour, Series.Style style, String name, List<String> figures) {}

    /** Without the first rows, as when it is scrolled. */
    public Key from(int first) {
        return new Key(headings, rows.subList(Math.min(first, rows.size()), rows.size()), notes, more);
    }

    double width() {
        double names = rows.stream()
                .limit(ROWS_MEASURED)
                .map(Row::name)
                .mapToDouble(Lettering.SMALL::width)
                .max()
                .orElse(0);
        return Math.max(NARROWEST, SAMPLE + 7 + Math.min(names, WIDEST_NAME) + headings.size() * columnWidth());
    }

    private double columnWidth() {
        return GAP
                + Stream.concat(
                                headings.stream(),
                                rows.stream().limit(ROWS_MEASURED).flatMap(row -> row.figures().stream()))
                        .mapToDouble(Lettering.SMALL::width)
                        .max()
                        .orElse(0);
    }

    void paint(Graphics2D graphics, Rectangle2D box, Palette palette) {
        List<String> sentences = notes.stream()
                .flatMap(note -> Wrapping.lines(Lettering.NAME, note, box.getWidth()).stream())
                .toList();
        double column = columnWidth();
        double baseline = box.getY() + 11;
        if (!headings.isEmpty()) {
            paintFigures(graphics, palette.faintInk(), headings, box.getMaxX(), column, baseline);
            graphics.setColor(palette.rule());
            graphics.fill(new Rectangle2D.Double(box.getX(), baseline + 4, box.getWidth(), 0.6));
            baseline += LINE;
        }
        int room = Math.max(3, (int) ((box.getMaxY() - baseline) / LINE) + 1 - sentences.size());
        int shown = rows.size() <= room ? rows.size() : room - 1;
        double nameLeft = box.getX() + SAMPLE + 7;
        for (Row row : rows.subList(0, shown)) {
            Series.of(List.of(), row.colour(), row.style())
                    .paintSample(graphics, box.getX(), box.getX() + SAMPLE, baseline - 4);
            double nameRoom = box.getMaxX() - nameLeft - row.figures().size() * column + 1;
            Lettering.SMALL.write(
                    graphics,
                    palette.ink(),
                    Wrapping.shortened(Lettering.SMALL, row.name(), nameRoom),
                    nameLeft,
                    baseline);
            paintFigures(graphics, palette.ink(), row.figures(), box.getMaxX(), column, baseline);
            baseline += LINE;
        }
        if (shown < rows.size()) {
            Lettering.SMALL.write(graphics, palette.faintInk(), more.apply(rows.size() - shown), nameLeft, baseline);
            baseline += LINE;
        }
        for (String sentence : sentences) {
            Lettering.NAME.write(graphics, palette.ink(), sentence, box.getX(), baseline + 3);
            baseline += LINE - 2;
        }
    }

    private static void paintFigures(
            Graphics2D graphics, Color colour, List<String> figures, double right, double column, double baseline) {
        for (int index = 0; index < figures.size(); index++) {
            String figure = figures.get(index);
            double end = right - (figures.size() - 1 - index) * column;
            Lettering.SMALL.write(graphics, colour, figure, end - Lettering.SMALL.width(figure), baseline);
        }
    }
}
