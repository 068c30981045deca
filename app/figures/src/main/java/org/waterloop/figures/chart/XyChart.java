package org.waterloop.figures.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;

/**
 * Lines, steps and markers on two axes with round ticks, and a key of the series that have a name.
 *
 * @param cursor the x at which a dashed line stands; NaN for none
 */
public record XyChart(List<Series> series, Axis x, Axis y, double cursor, Numerals numerals, Palette palette)
        implements Figure {
    private static final double ROOM_ACROSS = 64;
    private static final double ROOM_UP = 34;
    private static final double TEXT_ROW = 20;
    private static final double SAMPLE = 18;
    private static final double FAR = 1e5;

    public XyChart {
        series = List.copyOf(series);
    }

    public XyChart(List<Series> series, Axis x, Axis y, Numerals numerals, Palette palette) {
        this(series, x, y, Double.NaN, numerals, palette);
    }

    /** Where the data stand on a page of some size. */
    record Frame(Rectangle2D plot, Axis.Scale across, Axis.Scale up) {
        double toX(double value) {
            return near(plot.getX() + plot.getWidth() * across.share(value));
        }

        double toY(double value) {
            return near(plot.getMaxY() - plot.getHeight() * up.share(value));
        }

        /** The x at a place on the page, or the nearest that is in view. */
        double xAt(double place) {
            double share = Math.max(0, Math.min((place - plot.getX()) / plot.getWidth(), 1));
            return across.low() + share * (across.high() - across.low());
        }

        /** Dashing a line that runs far off the page would take without end. */
        private static double near(double place) {
            return Math.max(-FAR, Math.min(place, FAR));
        }
    }

    Frame frame(double width, double height) {
        boolean headed = !y.title().isEmpty()
                || series.stream().anyMatch(line -> !line.name().isEmpty());
        double top = 8 + (headed ? TEXT_ROW + 4 : 0);
        double bottom = height - 24 - (x.title().isEmpty() ? 0 : TEXT_ROW);
        Axis.Scale up = y.fit(series.stream().flatMapToDouble(Series::ys), bottom - top + 32, ROOM_UP, numerals);
        double left = 8
                + up.labels().stream().mapToDouble(Lettering.SMALL::width).max().orElse(0);
        Rectangle2D plot = new Rectangle2D.Double(left, top, Math.max(1, width - left - 18), Math.max(1, bottom - top));
        return new Frame(
                plot, x.fit(series.stream().flatMapToDouble(Series::xs), plot.getWidth(), ROOM_ACROSS, numerals), up);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Frame frame = frame(width, height);
        Rectangle2D plot = frame.plot();
        Axis.Scale across = frame.across();
        Axis.Scale up = frame.up();
        double left = plot.getX();
        double top = plot.getY();
        double bottom = plot.getMaxY();
        DoubleUnaryOperator toX = frame::toX;
        DoubleUnaryOperator toY = frame::toY;

        for (int index = 0; index < up.ticks().size(); index++) {
            double level = Math.floor(toY.applyAsDouble(up.ticks().get(index)));
            graphics.setColor(palette.rule());
            graphics.fill(new Rectangle2D.Double(left, level, plot.getWidth(), 0.6));
            write(graphics, up.labels().get(index), left - 7, 1, level + 4);
        }
        for (int index = 0; index < across.ticks().size(); index++) {
            double place = toX.applyAsDouble(across.ticks().get(index));
            graphics.setColor(palette.rule());
            graphics.fill(new Rectangle2D.Double(Math.floor(place), plot.getMaxY(), 1, 5));
            write(graphics, across.labels().get(index), place, 0.5, bottom + 19);
        }
        Lettering.NAME.write(graphics, palette.ink(), y.title(), 0, 14);
        Lettering.NAME.write(
                graphics,
                palette.ink(),
                x.title(),
                plot.getCenterX() - Lettering.NAME.width(x.title()) / 2,
                height - 5);
        paintKey(graphics, plot.getMaxX());
        paintSeries(graphics, frame);
        if (new Limits(across.low(), across.high()).holds(cursor)) {
            double now = Math.floor(toX.applyAsDouble(cursor)) + 0.5;
            graphics.setColor(palette.faintInk());
            graphics.setStroke(
                    new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 3}, 0));
            graphics.draw(new Line2D.Double(now, top - 8, now, plot.getMaxY()));
        }
    }

    /** Only an axis that was set by hand can leave data outside. */
    private void paintSeries(Graphics2D page, Frame frame) {
        Graphics2D graphics = (Graphics2D) page.create();
        Rectangle2D plot = frame.plot();
        if (!x.limits().isAutomatic() || !y.limits().isAutomatic()) {
            graphics.clip(new Rectangle2D.Double(
                    plot.getX() - 1, plot.getY() - 1, plot.getWidth() + 2, plot.getHeight() + 2));
        }
        series.forEach(line -> line.paintTint(graphics, frame::toX, frame::toY, plot.getMaxY()));
        series.forEach(line -> line.paint(graphics, frame::toX, frame::toY));
        graphics.dispose();
    }

    private void paintKey(Graphics2D graphics, double right) {
        double end = right;
        for (int index = series.size() - 1; index >= 0; index--) {
            Series line = series.get(index);
            if (!line.name().isEmpty()) {
                write(graphics, line.name(), end, 1, 14);
                end -= Lettering.SMALL.width(line.name()) + 6;
                line.paintSample(graphics, end - SAMPLE, end, 10);
                end -= SAMPLE + 14;
            }
        }
    }

    /** The anchor is the share of the text that stands left of the place. */
    private void write(Graphics2D graphics, String text, double place, double anchor, double baseline) {
        Lettering.SMALL.write(
                graphics, palette.faintInk(), text, place - anchor * Lettering.SMALL.width(text), baseline);
    }
}
