package org.waterloop.formats.results;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waterloop.model.Dimension;
import org.waterloop.model.Unit;

/** The largest differences between two results files, over the elements and times that they share. */
public record OutComparison(int nodes, int links, int periods, List<Difference> differences) {
    private static final List<OutColumn> COMPARED = List.of(
            OutColumn.HEAD,
            OutColumn.PRESSURE,
            OutColumn.DEMAND,
            OutColumn.NODE_QUALITY,
            OutColumn.FLOW,
            OutColumn.VELOCITY,
            OutColumn.LINK_QUALITY);

    /** Both values are in the unit of the first file. */
    public record Difference(
            OutColumn column, String unit, String element, Duration time, double first, double second) {
        /** A value that is not a number is as far off as can be. */
        public double size() {
            return Double.isNaN(first - second) ? Double.POSITIVE_INFINITY : Math.abs(first - second);
        }
    }

    /** Matches elements by name and periods by time. Without any in common there are no differences. */
    public static OutComparison of(OutFile first, OutFile second) {
        int[] nodes = match(first.nodes(), second.nodes());
        int[] links = match(first.links(), second.links());
        int[] periods = IntStream.range(0, first.periodCount())
                .map(period -> second.periodAt(first.time(period)))
                .toArray();
        List<Difference> differences = new ArrayList<>();
        for (OutColumn column : COMPARED) {
            largest(first, second, column, column.isOfNodes() ? nodes : links, periods)
                    .ifPresent(differences::add);
        }
        return new OutComparison(matched(nodes), matched(links), matched(periods), List.copyOf(differences));
    }

    private static int[] match(List<String> first, List<String> second) {
        Map<String, Integer> places = new HashMap<>();
        for (int place = 0; place < second.size(); place++) {
            places.put(second.get(place), place);
        }
        return first.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
    }

    private static int matched(int[] places) {
        return (int) Arrays.stream(places).filter(place -> place >= 0).count();
    }

    private static Optional<Difference> largest(
            OutFile first, OutFile second, OutColumn column, int[] elements, int[] periods) {
        Dimension dimension = switch (column) {
            case HEAD -> Dimension.LENGTH;
            case PRESSURE -> Dimension.PRESSURE;
            case DEMAND, FLOW -> Dimension.FLOW;
            case VELOCITY -> Dimension.VELOCITY;
            default -> Dimension.NONE;
        };
        Unit unit = first.units().unit(dimension);
        double scale = second.units().unit(dimension).size() / unit.size();
        List<String> names = column.isOfNodes() ? first.nodes() : first.links();
        Difference largest = null;
        for (int period = 0; period < periods.length; period++) {
            if (periods[period] < 0) {
                continue;
            }
            float[] ours = first.column(period, column);
            float[] theirs = second.column(periods[period], column);
            for (int index = 0; index < ours.length; index++) {
                if (elements[index] >= 0) {
                    double other = scale * theirs[elements[index]];
                    if (largest == null
                            || Math.abs(ours[index] - other) > largest.size()
                            || Double.isNaN(ours[index] - other)) {
                        largest = new Difference(
                                column, unit.symbol(), names.get(index), first.time(period), ours[index], other);
                    }
                }
            }
        }
        return Optional.ofNullable(largest);
    }
}
