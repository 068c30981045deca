package org.waterloop.figures.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waterloop.figures.printable.Printable;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Point;
import org.waterloop.model.Unit;

/** The numbers behind a graph, as a table. */
public final class GraphData {
    /** A file gets all the digits that mean something, and at least these. */
    private static final int DECIMALS = 3;

    private GraphData() {}

    private record Column(String heading, List<Double> values) {
        double at(int row) {
            return row < values.size() && Double.isFinite(values.get(row)) ? values.get(row) : Double.NaN;
        }
    }

    /**
     * A column for each series, after one with the places across that it shares with others. Series with other places,
     * such as measurements or a run with other steps, follow with their own.
     *
     * @param hours the heading of an axis of time, which has no title
     */
    public static Printable.Table of(Graph graph, String title, String hours) {
        Map<Column, List<Column>> byPlaces = new LinkedHashMap<>();
        // Lines are listed from the back of the picture to its front, so the key gives the order.
        List<String> names = graph.key().rows().stream().map(Key.Row::name).toList();
        Comparator<Series> asInKey =
                Comparator.comparingInt(series -> Math.floorMod(names.indexOf(series.subject()), names.size() + 1));
        for (XyChart chart : graph.charts()) {
            String across =
                    chart.x().kind() == Axis.Kind.HOURS ? hours : chart.x().title();
            for (Series series : chart.series().stream().sorted(asInKey).toList()) {
                List<Point> points = series.points();
                byPlaces.computeIfAbsent(
                                new Column(across, points.stream().map(Point::x).toList()),
                                places -> new ArrayList<>(List.of(places)))
                        .add(new Column(
                                series.subject() + ": " + chart.y().title(),
                                points.stream().map(Point::y).toList()));
            }
        }
        List<Column> columns = byPlaces.values().stream().flatMap(List::stream).toList();
        Axis named = graph.charts().get(0).x();
        List<ResultColumn<Integer>> shown = new ArrayList<>();
        for (Column column : columns) {
            shown.add(ResultColumn.number(column.heading(), Unit.NONE, DECIMALS, column::at));
            if (byPlaces.containsKey(column) && !named.names().isEmpty()) {
                shown.add(ResultColumn.text(named.title(), row -> named.names().getOrDefault(column.at(row), "")));
            }
        }
        int rows = columns.stream()
                .mapToInt(column -> column.values().size())
                .max()
                .orElse(0);
        return ResultColumn.table(
                title, "", shown, IntStream.range(0, rows).boxed().toList());
    }
}
