package org.waterloop.desktop.graphs;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Graph;
import org.waterloop.figures.chart.Key;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.ElementId;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;
import org.waterloop.study.calibration.Misfit;

/** One quantity through time at any number of nodes or links. */
final class SeriesPlot implements Content.Plot {
    /** More lines than these cannot be told apart; the others are drawn as the two lines that they stay between. */
    static final int MOST_LINES = 50;

    private final Measure.Result measure;
    private final String heading;
    private final List<ElementId> elements;
    private final double[] hours;
    private final Backdrop backdrop;
    private final List<double[]> lines = new ArrayList<>();
    private final List<List<String>> extremes = new ArrayList<>();
    private final List<double[]> bounds = new ArrayList<>();
    private final List<Overlay> overlays = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Measurements in the unit shown, for the element at an index. */
    private record Overlay(int index, String file, List<Point> points, List<String> extremes) {}

    static Content of(
            Situation now,
            Measure.Result measure,
            List<ElementId> chosen,
            Map<TimeSeries.Spot, TimeSeries.Measured> measured) {
        if (now.results().isEmpty()) {
            return Content.Advice.of("graphs.calculateFirst");
        }
        Results results = now.results().get();
        List<ElementId> fitting = chosen.stream()
                .filter(element -> element.table().equals(measure.table()))
                .toList();
        List<ElementId> calculated = fitting.stream()
                .filter(element -> results.model().find(element).isPresent())
                .toList();
        if (calculated.isEmpty()) {
            return Content.Advice.of(
                    !fitting.isEmpty()
                            ? "graphs.notCalculated"
                            : measure.table().equals(Table.NODES) ? "graphs.selectNodes" : "graphs.selectLinks");
        }
        return new SeriesPlot(now, results, measure, calculated, measured);
    }

    private SeriesPlot(
            Situation now,
            Results results,
            Measure.Result measure,
            List<ElementId> elements,
            Map<TimeSeries.Spot, TimeSeries.Measured> measured) {
        this.measure = measure;
        this.elements = elements;
        heading = Terms.heading(measure.attribute(), now);
        hours = TimeOfDay.hours(now.model(), results);
        gather(now, results);
        List<ElementId> drawn = elements.subList(0, lines.size());
        backdrop = now.comparison()
                .map(runs -> Backdrop.ofElements(runs, measure, drawn, measure.unit(now)))
                .orElse(Backdrop.NONE);
        backdrop.noteOfMissing(drawn.stream().map(ElementId::name).toList()).ifPresent(notes::add);
        for (int index = 0; index < elements.size(); index++) {
            TimeSeries.Measured file = measured.get(new TimeSeries.Spot(elements.get(index), measure));
            if (file != null) {
                compare(now, results, index, file);
            }
        }
    }

    /** Period by period, since a long run may have to fetch each from disk. */
    private void gather(Situation now, Results results) {
        Unit unit = measure.unit(now);
        int[] positions = elements.stream()
                .mapToInt(element -> position(results, element))
                .toArray();
        List<DoubleSummaryStatistics> seen = Stream.generate(DoubleSummaryStatistics::new)
                .limit(positions.length)
                .toList();
        Stream.generate(() -> new double[hours.length])
                .limit(Math.min(positions.length, MOST_LINES))
                .forEach(lines::add);
        double[] lowest = new double[hours.length];
        double[] highest = new double[hours.length];
        for (int period = 0; period < hours.length; period++) {
            Snapshot snapshot = results.snapshot(period);
            DoubleSummaryStatistics others = new DoubleSummaryStatistics();
            for (int index = 0; index < positions.length; index++) {
                double value = unit.fromModel(measure.attribute().read(snapshot, positions[index]));
                if (index < MOST_LINES) {
                    lines.get(index)[period] = value;
                } else if (Double.isFinite(value)) {
                    others.accept(value);
                }
                if (Double.isFinite(value)) {
                    seen.get(index).accept(value);
                }
            }
            lowest[period] = others.getMin();
            highest[period] = others.getMax();
        }
        int decimals = measure.decimals(now);
        seen.forEach(
                values -> extremes.add(Figures.extremes(DoubleStream.of(values.getMin(), values.getMax()), decimals)));
        if (positions.length > MOST_LINES) {
            bounds.addAll(List.of(lowest, highest));
            notes.add(Messages.get("graphs.bounded", MOST_LINES));
        }
    }

    private static int position(Results results, ElementId element) {
        return results.model().all(element.table()).position(element.name());
    }

    private void compare(Situation now, Results results, int index, TimeSeries.Measured file) {
        Unit unit = measure.unit(now);
        List<Point> points = file.points().stream()
                .map(point -> new Point(point.x(), unit.fromModel(point.y())))
                .toList();
        double[] calculated = Arrays.stream(results.series(measure.attribute(), position(results, elements.get(index))))
                .map(unit::fromModel)
                .toArray();
        Misfit misfit = Misfit.of(hours, calculated, points);
        overlays.add(new Overlay(
                index,
                file.file(),
                points,
                Figures.extremes(points.stream().mapToDouble(Point::y), measure.decimals(now))));
        notes.add(
                misfit.count() == 0
                        ? Messages.get("graphs.misfit.none", file.file())
                        : Messages.get(
                                "graphs.misfit",
                                elements.get(index).name(),
                                misfit.count(),
                                points.size(),
                                Figures.withUnit(misfit.mean(), measure, now),
                                Figures.withUnit(misfit.rootMeanSquare(), measure, now),
                                Figures.withUnit(misfit.largest(), measure, now)));
    }

    Measure.Result measure() {
        return measure;
    }

    @Override
    public List<ElementId> elements() {
        return elements;
    }

    TimeSeries.Spot lastSpot() {
        return new TimeSeries.Spot(elements.get(elements.size() - 1), measure);
    }

    @Override
    public String title() {
        return heading + ": "
                + Figures.names(elements.stream().map(ElementId::name).toList());
    }

    @Override
    public Graph draw(Content.Look look) {
        Palette palette = look.palette();
        Series.Style style = Timeline.styleFor(hours, Series.Style.LINE);
        Series.Style others = Timeline.styleFor(hours, Series.Style.DASHED);
        List<Series> series = new ArrayList<>();
        List<Key.Row> rows = new ArrayList<>();
        for (int index = 0; index < bounds.size(); index++) {
            series.add(new Series(hours, bounds.get(index), palette.faintInk(), others)
                    .about(Messages.get(index == 0 ? "graphs.others.lowest" : "graphs.others.highest")));
        }
        for (int index = 0; index < elements.size(); index++) {
            boolean drawn = index < lines.size();
            Color colour = drawn ? SeriesColours.of(index, palette) : palette.faintInk();
            if (drawn) {
                series.add(new Series(hours, lines.get(index), colour, style)
                        .about(elements.get(index).name()));
            }
            rows.add(new Key.Row(
                    colour, drawn ? style : others, elements.get(index).name(), extremes.get(index)));
            backdrop.draw(
                    elements.get(index).name(), Series.Style.LINE, measure.decimals(look.now()), palette, series, rows);
            for (Overlay overlay : overlays) {
                if (overlay.index() == index) {
                    series.add(Series.of(overlay.points(), colour, Series.Style.MARKERS)
                            .about(overlay.file()));
                    rows.add(new Key.Row(colour, Series.Style.MARKERS, overlay.file(), overlay.extremes()));
                }
            }
        }
        return new Graph(Timeline.chart(series, heading, Axis.Kind.NUMBERS, look), Figures.keyOfExtremes(rows, notes));
    }
}
