package org.waterloop.figures.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.number.RoundNumbers;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Times;

/**
 * Lines against time, on round axes.
 *
 * @param cursor the hour at which a dashed line stands
 */
public record TimeChart(List<Series> series, double cursor, Numerals numerals, Palette palette) implements Figure {
    private static final double[] HOUR_STEPS = {1 / 60.0, 1 / 12.0, 0.25, 0.5, 1, 2, 3, 6, 12, 24, 48};
    private static final double ROOM_PER_TIME = 52;
    private static final double ROOM_PER_VALUE = 34;

    /** A line that varies less than this is drawn as flat, so that rounding noise does not fill the chart. */
    private static final double SMALLEST_RANGE = 0.01;

    public TimeChart {
        series = List.copyOf(series);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        DoubleSummaryStatistics hours =
                series.stream().flatMapToDouble(Series::hours).summaryStatistics();
        if (hours.getMax() <= hours.getMin()) {
            return;
        }
        List<Double> ticks = valueTicks(height);
        int decimals = Numerals.decimalsOf(ticks);
        double left = 8
                + ticks.stream()
                        .mapToDouble(tick -> Lettering.SMALL.width(numerals.fixed(tick, decimals)))
                        .max()
                        .orElse(0);
        Rectangle2D plot = new Rectangle2D.Double(left, 8, Math.max(1, width - left - 18), Math.max(1, height - 32));
        double low = ticks.get(0);
        double range = ticks.get(ticks.size() - 1) - low;
        DoubleUnaryOperator x =
                hour -> left + plot.getWidth() * (hour - hours.getMin()) / (hours.getMax() - hours.getMin());
        DoubleUnaryOperator y = value -> plot.getMaxY() - plot.getHeight() * (value - low) / range;

        for (double tick : ticks) {
            double level = Math.floor(y.applyAsDouble(tick));
            graphics.setColor(palette.rule());
            graphics.fill(new Rectangle2D.Double(left, level, plot.getWidth(), 0.6));
            String text = numerals.fixed(tick, decimals);
            Lettering.SMALL.write(
                    graphics, palette.faintInk(), text, left - 7 - Lettering.SMALL.width(text), level + 4);
        }
        for (double hour : hourTicks(hours.getMin(), hours.getMax(), plot.getWidth())) {
            String text = Times.format(Duration.ofMinutes(Math.round(hour * 60)));
            Lettering.SMALL.write(
                    graphics,
                    palette.faintInk(),
                    text,
                    x.applyAsDouble(hour) - Lettering.SMALL.width(text) / 2,
                    height - 5);
        }
        series.forEach(line -> line.paint(graphics, x, y));
        double now = Math.floor(x.applyAsDouble(cursor)) + 0.5;
        graphics.setColor(palette.faintInk());
        graphics.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 3}, 0));
        graphics.draw(new Line2D.Double(now, 0, now, plot.getMaxY()));
    }

    private List<Double> valueTicks(double height) {
        DoubleSummaryStatistics values =
                series.stream().flatMapToDouble(Series::values).summaryStatistics();
        if (values.getCount() == 0) {
            return List.of(0.0, 1.0);
        }
        double range = values.getMax() - values.getMin();
        double padding = range < Math.max(SMALLEST_RANGE, 1e-9 * Math.abs(values.getMax()))
                ? Math.max(0.5, 0.01 * Math.abs(values.getMax()))
                : 0;
        return RoundNumbers.ticks(
                values.getMin() - padding, values.getMax() + padding, Math.max(2, (int) (height / ROOM_PER_VALUE)));
    }

    static List<Double> hourTicks(double first, double last, double width) {
        double needed = (last - first) / Math.max(1, width / ROOM_PER_TIME);
        double step = Arrays.stream(HOUR_STEPS)
                .filter(hours -> hours >= needed)
                .findFirst()
                .orElseGet(() -> 24 * RoundNumbers.stepAtLeast(needed / 24));
        return RoundNumbers.multiples(
                step, (long) Math.ceil(first / step - 1e-9), (long) Math.floor(last / step + 1e-9));
    }
}
