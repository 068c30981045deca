package org.waterloop.desktop.calibration;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Point;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.study.calibration.Agreement;
import org.waterloop.study.calibration.Gauge;

/** Calculated against measured for all gauges of a quantity, and both against time for one gauge. */
record CalibrationCharts(Calibrated answer, Subject subject, Palette palette) {

    XyChart chart() {
        return subject.gauge().map(this::throughTime).orElseGet(this::scatter);
    }

    private XyChart scatter() {
        Unit unit = answer.unit(subject.quantity());
        List<Series> series = stages((agreement, colour) -> Series.of(
                subject.gaugesIn(agreement)
                        .flatMap(gauge -> agreement.pairs(gauge).stream())
                        .filter(pair -> Double.isFinite(pair.calculated()))
                        .map(pair ->
                                new Point(unit.fromModel(pair.measured().value()), unit.fromModel(pair.calculated())))
                        .toList(),
                colour,
                Series.Style.MARKERS));
        DoubleSummaryStatistics range = series.stream()
                .flatMap(each -> each.points().stream())
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        series.add(new Series(ends, ends, palette.ink(), Series.Style.DASHED).named("1:1"));

        return new XyChart(
                series,
                new Axis(
                        Messages.get("calibration.axis.measured", answer.heading(subject.quantity())),
                        Axis.Kind.NUMBERS),
                new Axis(CalibrationTables.heading("calculated"), Axis.Kind.NUMBERS),
                Numerals.ofUser(),
                palette);
    }

    private XyChart throughTime(Gauge gauge) {
        // A line through one point would not show.
        Series.Style style = answer.before().at(gauge).count() > 1 ? Series.Style.LINE : Series.Style.RINGS;
        List<Series> series = stages(
                (agreement, colour) -> Series.of(points(agreement, gauge, Agreement.Pair::calculated), colour, style));
        series.add(
                0,
                Series.of(
                                points(
                                        answer.before(),
                                        gauge,
                                        pair -> pair.measured().value()),
                                SeriesColours.of(1, palette),
                                Series.Style.MARKERS)
                        .named(CalibrationTables.heading("measured")));
        return new XyChart(
                series,
                new Axis(subject.title(), Axis.Kind.HOURS),
                new Axis(answer.unit(gauge.quantity()).symbol(), Axis.Kind.NUMBERS),
                Numerals.ofUser(),
                palette);
    }

    private List<Point> points(Agreement agreement, Gauge gauge, ToDoubleFunction<Agreement.Pair> value) {
        Unit unit = answer.unit(gauge.quantity());
        return agreement.pairs(gauge).stream()
                .map(pair -> new Point(Times.hours(pair.measured().time()), unit.fromModel(value.applyAsDouble(pair))))
                .toList();
    }

    /** The model as it stands; with a fit, that in grey under the fitted one. */
    private List<Series> stages(BiFunction<Agreement, Color, Series> draw) {
        List<Series> series = new ArrayList<>();
        if (answer.fit().isPresent()) {
            series.add(draw.apply(answer.before(), palette.noValue()).named(CalibrationTables.heading("before")));
        }
        series.add(draw.apply(answer.latest(), palette.accent())
                .named(
                        answer.fit().isPresent()
                                ? CalibrationTables.heading("after")
                                : subject.gauge().isPresent() ? CalibrationTables.heading("calculated") : ""));
        return series;
    }
}
