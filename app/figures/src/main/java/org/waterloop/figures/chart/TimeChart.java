package org.waterloop.figures.chart;

import java.awt.Graphics2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Palette;

/**
 * Lines against time, on round axes without titles. A single moment draws nothing.
 *
 * @param cursor the hour at which a dashed line stands
 */
public record TimeChart(List<Series> series, double cursor, Numerals numerals, Palette palette) implements Figure {
    public TimeChart {
        series = List.copyOf(series);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        DoubleSummaryStatistics hours =
                series.stream().flatMapToDouble(Series::xs).summaryStatistics();
        if (hours.getMax() > hours.getMin()) {
            new XyChart(
                            series,
                            new Axis("", Axis.Kind.HOURS),
                            new Axis("", Axis.Kind.NUMBERS),
                            cursor,
                            numerals,
                            palette)
                    .paint(graphics, width, height);
        }
    }
}
