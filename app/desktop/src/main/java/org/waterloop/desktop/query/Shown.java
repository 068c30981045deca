package org.waterloop.desktop.query;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Results;
import org.waterloop.workspace.query.Query;
import org.waterloop.workspace.query.QueryAnswer;
import org.waterloop.workspace.query.QueryColumn;
import org.waterloop.workspace.query.QueryScope;

/** An answer as the tab shows it, or the reason why there is none. */
record Shown(QueryAnswer answer, ResultTable<List<@Nullable Object>> table, String verdict, boolean failed) {
    private static final int MOST_CLASSES = 8;

    static Shown empty() {
        return saying(Messages.get("query.empty"), false);
    }

    static Shown failed(Throwable failure) {
        return saying(Failures.line(failure), true);
    }

    private static Shown saying(String text, boolean failed) {
        return new Shown(
                new QueryAnswer(List.of(), List.of(), true), ResultTable.of("", List.of(), List.of()), text, failed);
    }

    static Shown of(Query query, QueryScope scope, QueryAnswer answer) {
        List<ResultColumn<List<@Nullable Object>>> columns = IntStream.range(
                        0, answer.columns().size())
                .mapToObj(place -> column(answer, place, scope.units()))
                .toList();
        String rows = Messages.count(
                answer.complete() ? "query.rows" : "query.first", answer.rows().size());
        // A row that selects its element would change the question.
        boolean selects = !query.uses(Query.ELEMENT);
        return new Shown(
                answer,
                ResultTable.of(Messages.get("query.title"), columns, answer.rows())
                        .about(row -> answer.elementOf(row).filter(unused -> selects).stream()
                                .toList()),
                query.uses(Query.TIME) ? Messages.get("query.at", rows, clock(scope)) : rows,
                false);
    }

    /** As the window's clock shows it, also for a run that does not start at midnight. */
    private static String clock(QueryScope scope) {
        Results results = scope.data().results();
        return TimeOfDay.brief(Situation.of(results.model(), results, scope.time()));
    }

    static String heading(QueryColumn column, Units units) {
        String unit = units.unit(column.dimension()).symbol();
        return unit.isEmpty() ? column.name() : column.name() + " (" + unit + ")";
    }

    private static ResultColumn<List<@Nullable Object>> column(QueryAnswer answer, int place, Units units) {
        QueryColumn column = answer.columns().get(place);
        if (!column.isNumeric()) {
            return ResultColumn.text(column.name(), row -> Objects.toString(row.get(place), ""));
        }
        double[] values = answer.rows().stream()
                .mapToDouble(row -> number(row.get(place)))
                .filter(Double::isFinite)
                .toArray();
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        // Four digits of the largest, and at least two decimals.
        int decimals = Arrays.stream(values).allMatch(value -> value == Math.rint(value))
                ? 0
                : (int) Math.max(2, Math.min(8, 3 - Math.floor(Math.log10(largest))));
        return ResultColumn.number(heading(column, units), Unit.NONE, decimals, row -> number(row.get(place)));
    }

    private static double number(@Nullable Object cell) {
        return cell instanceof Number number && Double.isFinite(number.doubleValue())
                ? number.doubleValue()
                : Double.NaN;
    }

    boolean namesElements() {
        return !answer.rows().isEmpty()
                && answer.elementOf(answer.rows().get(0)).isPresent();
    }

    /** An element that has several rows takes the colour of its first. */
    Overlay overlay(String columnName) {
        int place = answer.columns().stream().map(QueryColumn::name).toList().indexOf(columnName);
        if (place < 0 || !namesElements()) {
            return Overlay.NONE;
        }
        Map<String, Object> cells = new LinkedHashMap<>();
        for (List<@Nullable Object> row : answer.rows()) {
            Object cell = row.get(place);
            if (cell != null) {
                answer.elementOf(row).ifPresent(element -> cells.putIfAbsent(element.name(), cell));
            }
        }
        boolean nodes =
                answer.elementOf(answer.rows().get(0)).orElseThrow().table().equals(Table.NODES);
        String title = table.columns().get(place).heading().text();
        Shading shading = answer.columns().get(place).isNumeric()
                ? Shading.ofValues(
                        title,
                        cells.entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, cell -> number(cell.getValue()))),
                        nodes ? Ramp.NODES : Ramp.LINKS,
                        ColourCoding.wording())
                : byWords(title, cells);
        return nodes ? Overlay.ofNodes(shading) : Overlay.ofLinks(shading);
    }

    /** With too many different words, as in a column of names, the elements of the answer share one colour. */
    private static Shading byWords(String title, Map<String, Object> cells) {
        Map<String, List<String>> classes = cells.keySet().stream()
                .collect(Collectors.groupingBy(
                        name -> String.valueOf(cells.get(name)), TreeMap::new, Collectors.toList()));
        Shading shading = Shading.titled(title);
        if (classes.size() > MOST_CLASSES) {
            return shading.with(Shade.bad(Messages.get("query.found")), cells.keySet());
        }
        for (Map.Entry<String, List<String>> named : classes.entrySet()) {
            int number = shading.shades().size();
            shading = shading.with(
                    new Shade(
                            named.getKey(),
                            SeriesColours.of(number, Palette.LIGHT),
                            SeriesColours.of(number, Palette.DARK),
                            0),
                    named.getValue());
        }
        return shading;
    }
}
