package org.waterloop.desktop.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.waterloop.desktop.editor.NetworkTables;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.TimeChart;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Results;

/** The results of the element that was selected last: its values now, and one of them through time. */
final class Readings {
    private static final List<Measure.Result> USUAL = List.of(
            Measures.PRESSURE,
            Measures.of(NodeQuantity.HEAD),
            Measures.of(NodeQuantity.DEMAND),
            Measures.of(NodeQuantity.SHARE_SUPPLIED),
            Measures.of(NodeQuantity.QUALITY),
            Measures.FLOW,
            Measures.of(LinkQuantity.VELOCITY),
            Measures.of(LinkQuantity.HEAD_LOSS),
            Measures.of(LinkQuantity.GRADIENT));

    /** A line of results; one with a measure can be put in the chart. */
    record Reading(String label, String value, Optional<Measure.Result> measure) {}

    /** All that the inspector shows of results. A run of one period has no chart. */
    record Panel(String caption, List<Reading> readings, String chartTitle, Optional<TimeChart> chart) {}

    private final ObservableValue<Situation> situation;
    private final Selection selection;
    private final ObservableMap<Table<?>, Measure.Result> charted = FXCollections.observableHashMap();
    private final ObjectBinding<Optional<Panel>> panel;

    Readings(ObservableValue<Situation> situation, Selection selection) {
        this.situation = situation;
        this.selection = selection;
        panel = Bindings.createObjectBinding(this::compose, situation, selection.elements(), charted);
    }

    /** Empty for an element without results. */
    ObservableValue<Optional<Panel>> panel() {
        return panel;
    }

    void chart(Measure.Result measure) {
        charted.put(measure.table(), measure);
    }

    private Optional<Panel> compose() {
        Situation now = situation.getValue();
        return now.results()
                .flatMap(results -> selection
                        .lead()
                        .filter(NetworkTables::hold)
                        .filter(id -> results.model().find(id).isPresent()
                                && now.model().find(id).isPresent())
                        .map(id -> panelOf(now, results, id)));
    }

    private Panel panelOf(Situation now, Results results, ElementId id) {
        int index = now.model().all(id.table()).position(id.name());
        List<Measure.Result> calculated = Measures.results(id.table(), now);
        Measure.Result usual = Measures.usual(id.table(), now);
        List<Measure.Result> measures = Stream.concat(USUAL.stream().filter(calculated::contains), Stream.of(usual))
                .distinct()
                .toList();
        List<Reading> readings = new ArrayList<>();
        for (Measure.Result measure : measures) {
            double value = measure.read(now, index);
            String text = Double.isNaN(value)
                    ? "–"
                    : (Numerals.ofUser().fixed(value, measure.decimals(now)) + " "
                                    + measure.unit(now).symbol())
                            .strip();
            readings.add(new Reading(Terms.label(measure.attribute(), now), text, Optional.of(measure)));
        }
        Optional<String> state = id.table().equals(Table.LINKS)
                ? now.state(index).map(link -> Terms.of(link.label()))
                : Optional.of(Messages.get("map.cutOff")).filter(text -> now.isCutOff(index));
        state.ifPresent(text ->
                readings.add(new Reading(Messages.get("tables.status"), Terms.capitalised(text), Optional.empty())));
        Measure.Result drawn = Optional.ofNullable(charted.get(id.table()))
                .filter(calculated::contains)
                .orElse(usual);
        return new Panel(
                Messages.get("inspector.resultsAt", TimeOfDay.brief(now).toUpperCase(Locale.ROOT)),
                readings,
                now.comparison()
                        .map(runs -> Messages.get(
                                "comparison.inGrey", Terms.heading(drawn.attribute(), now), runs.referenceName()))
                        .orElseGet(() -> Terms.heading(drawn.attribute(), now)),
                results.periodCount() > 1 ? Optional.of(chartOf(now, results, drawn, id)) : Optional.empty());
    }

    private static TimeChart chartOf(Situation now, Results results, Measure.Result measure, ElementId id) {
        List<Series> lines = new ArrayList<>();
        now.comparison().ifPresent(runs -> {
            double[] values = runs.seriesOfReference(
                            measure, results.model().all(id.table()).position(id.name()))
                    .get(0);
            lines.add(new Series(
                    TimeOfDay.hours(runs.reference().model(), runs.reference()),
                    Arrays.stream(values).map(measure.unit(now)::fromModel).toArray(),
                    Theme.palette().noValue()));
        });
        double[] hours = TimeOfDay.hours(now.model(), results);
        lines.add(new Series(
                hours,
                measure.series(now, now.model().all(id.table()).position(id.name())),
                Theme.palette().accent()));
        return new TimeChart(lines, hours[now.period()], Numerals.ofUser(), Theme.palette());
    }
}
