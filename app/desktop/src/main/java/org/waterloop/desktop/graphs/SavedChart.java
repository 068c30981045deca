package org.waterloop.desktop.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.Limits;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.ElementId;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/**
 * How a graph was set up.
 *
 * @param kind the name of its tab: series, demand, pump or profile
 * @param quantity the key of a time series' result; otherwise empty
 * @param units of the limits, which mean nothing in others
 */
record SavedChart(
        String name,
        String kind,
        List<ElementId> elements,
        String quantity,
        String title,
        Limits across,
        Limits up,
        String units) {
    private static final int VERSION = 1;

    SavedChart {
        elements = List.copyOf(elements);
    }

    /** Lines of {@code key=value}: the version, and then each chart from its name on. */
    static List<String> write(List<SavedChart> charts) {
        List<String> lines = new ArrayList<>(List.of("version=" + VERSION));
        for (SavedChart chart : charts) {
            lines.addAll(List.of(
                    "chart=" + chart.name,
                    "kind=" + chart.kind,
                    "quantity=" + chart.quantity,
                    "title=" + chart.title,
                    "across=" + write(chart.across),
                    "up=" + write(chart.up),
                    "units=" + chart.units));
            chart.elements.forEach(
                    element -> lines.add((element.table().equals(Table.NODES) ? "node=" : "link=") + element.name()));
        }
        return lines;
    }

    private static String write(Limits limits) {
        return Stream.of(limits.low(), limits.high())
                .map(end -> end.isNaN() ? "auto" : end.toString())
                .collect(Collectors.joining(" "));
    }

    /** Throws a {@link ProblemException} for lines of another version, which must not be written over. */
    static List<SavedChart> read(List<String> lines) {
        if (!lines.isEmpty() && !lines.get(0).equals("version=" + VERSION)) {
            throw new ProblemException(Problem.error(Messages.get("graphs.saved.newer")));
        }
        List<SavedChart> charts = new ArrayList<>();
        int end = lines.size();
        for (int start = end - 1; start > 0; start--) {
            if (lines.get(start).startsWith("chart=")) {
                charts.add(0, readOne(lines.subList(start, end)));
                end = start;
            }
        }
        return charts;
    }

    private static SavedChart readOne(List<String> lines) {
        Map<String, String> values = new HashMap<>();
        List<ElementId> elements = new ArrayList<>();
        for (String line : lines) {
            String[] parts = line.split("=", 2);
            String value = parts.length > 1 ? parts[1] : "";
            switch (parts[0]) {
                case "node" -> elements.add(ElementId.node(value));
                case "link" -> elements.add(ElementId.link(value));
                default -> values.put(parts[0], value);
            }
        }
        UnaryOperator<String> value = key -> values.getOrDefault(key, "");
        return new SavedChart(
                value.apply("chart"),
                value.apply("kind"),
                elements,
                value.apply("quantity"),
                value.apply("title"),
                limits(value.apply("across")),
                limits(value.apply("up")),
                value.apply("units"));
    }

    /** An end that is no number follows the data. */
    private static Limits limits(String text) {
        double[] ends = Arrays.stream(text.split(" ", -1))
                .mapToDouble(end -> new Numerals(Locale.ROOT).parse(end).orElse(Double.NaN))
                .toArray();
        return ends.length != 2 || ends[0] >= ends[1] ? Limits.AUTOMATIC : new Limits(ends[0], ends[1]);
    }
}
