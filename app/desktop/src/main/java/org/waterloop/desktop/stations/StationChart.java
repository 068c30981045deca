package org.waterloop.desktop.stations;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Limits;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Dimension;
import org.waterloop.model.Point;
import org.waterloop.model.Station;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Results;
import org.waterloop.study.pumping.Duty;
import org.waterloop.study.pumping.StationCurves;

/** A station's composite head above its efficiency, with the points at which it worked. */
final class StationChart {
    private static final double HEAD_SHARE = 0.6;
    private static final int LONGEST_NAME = 14;

    private StationChart() {}

    static Figure of(Shelf.Page page, Optional<Results> results, Palette palette) {
        StationCurves curves = StationCurves.of(page.model());
        Optional<Station> station = StationEditor.chosen(page);
        List<StationCurves.Stage> stages = station.map(curves::stages).orElse(List.of());
        List<Duty> worked = station.flatMap(chosen -> results.map(run -> curves.operatingPoints(chosen, run)))
                .orElse(List.of());
        Units units = page.units();
        Unit length = units.unit(Dimension.LENGTH);
        Unit flow = units.unit(Dimension.FLOW);
        XyChart head = new XyChart(
                series(
                        stages,
                        worked,
                        duty -> new Point(flow.fromModel(duty.flow()), length.fromModel(duty.head())),
                        palette),
                new Axis("", Axis.Kind.FROM_ZERO),
                new Axis(Messages.get("graphs.pump.head", length.symbol()), Axis.Kind.FROM_ZERO),
                Numerals.ofUser(),
                palette);
        XyChart efficiency = new XyChart(
                series(stages, worked, duty -> new Point(flow.fromModel(duty.flow()), 100 * duty.efficiency()), palette)
                        .stream()
                        .map(line -> line.named(""))
                        .toList(),
                new Axis(Messages.get("stations.flow") + " (" + flow.symbol() + ")", Axis.Kind.FROM_ZERO),
                new Axis(Messages.get("graphs.pump.efficiency"), Axis.Kind.FROM_ZERO, new Limits(0, 100)),
                Numerals.ofUser(),
                palette);
        return (graphics, width, height) -> {
            head.paint(graphics, width, HEAD_SHARE * height);
            Graphics2D lower = (Graphics2D) graphics.create();
            lower.translate(0, HEAD_SHARE * height);
            efficiency.paint(lower, width, (1 - HEAD_SHARE) * height);
            lower.dispose();
        };
    }

    /** Only the first and the last few stages are named, as the key has one line. */
    private static List<Series> series(
            List<StationCurves.Stage> stages, List<Duty> worked, Function<Duty, Point> place, Palette palette) {
        List<Series> series = new ArrayList<>();
        for (int index = 0; index < stages.size(); index++) {
            StationCurves.Stage stage = stages.get(index);
            String added = stage.names().get(index);
            String name = (index == 0 ? "" : "+ ")
                    + (added.length() > LONGEST_NAME ? added.substring(0, LONGEST_NAME) + "…" : added);
            int fromLast = stages.size() - 1 - index;
            series.add(Series.of(
                            stage.curve().points().stream().map(place).toList(),
                            fromLast == 0 ? palette.accent() : SeriesColours.of(1 + fromLast, palette),
                            fromLast == 0 ? Series.Style.LINE : Series.Style.DASHED)
                    .named(index == 0 || fromLast < 2 ? name : ""));
        }
        if (!worked.isEmpty()) {
            series.add(
                    Series.of(worked.stream().map(place).toList(), SeriesColours.of(1, palette), Series.Style.MARKERS)
                            .named(Messages.get("stations.worked")));
        }
        return series;
    }

    /** Why there is no curve; empty if there is one. */
    static String note(Shelf.Page page) {
        StationCurves curves = StationCurves.of(page.model());
        return StationEditor.chosen(page)
                .filter(station -> curves.stages(station).isEmpty())
                .map(station -> Messages.get(curves.isTree(station) ? "stations.noCurve" : "stations.sharedPart"))
                .orElse("");
    }
}
