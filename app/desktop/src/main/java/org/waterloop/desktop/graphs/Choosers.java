package org.waterloop.desktop.graphs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.ElementId;
import org.waterloop.model.Pump;

/** The drop-downs above the graphs. Each shows what its graph holds, and is hidden while there is none. */
final class Choosers {
    private Choosers() {}

    static Node ofQuantity(TimeSeries series) {
        ObservableValue<Situation> situation = series.graph().situation();
        return of(
                "quantity",
                series.graph(),
                content -> content instanceof SeriesPlot plot ? Optional.of(plot.measure()) : Optional.empty(),
                measure -> Measures.results(measure.table(), situation.getValue()),
                measure -> Terms.label(measure.attribute(), situation.getValue()),
                series::show);
    }

    static Node ofPump(GraphModel graph) {
        return of(
                "pump",
                graph,
                content -> content instanceof PumpPlot plot ? Optional.of(plot.pump()) : Optional.empty(),
                pump -> PumpPlot.pumps(graph.situation().getValue().model())
                        .map(Pump::id)
                        .toList(),
                Function.identity(),
                pump -> graph.choose(ElementId.link(pump)));
    }

    private static <T> Node of(
            String name,
            GraphModel graph,
            Function<Content, Optional<T>> shown,
            Function<T, List<T>> offered,
            Function<T, String> text,
            Consumer<T> choose) {
        ComboBox<T> box = new ComboBox<>();
        box.setId("graph-" + name);
        box.setAccessibleText(Messages.get("graphs.choose." + name));
        box.setVisibleRowCount(14);
        BooleanProperty following = new SimpleBooleanProperty();
        graph.content()
                .subscribe(content -> shown.apply(content).ifPresent(value -> {
                    following.set(true);
                    List<T> items = offered.apply(value);
                    if (!items.equals(box.getItems())) {
                        box.getItems().setAll(items);
                    }
                    // A new converter, since the name of the water quality goes with what was calculated.
                    box.setConverter(Widgets.converter(text));
                    box.setValue(value);
                    following.set(false);
                }));
        box.valueProperty().subscribe((before, now) -> {
            if (now != null && !following.get()) {
                choose.accept(now);
            }
        });
        return Widgets.shownWhen(
                box, graph.content().map(content -> shown.apply(content).isPresent()));
    }
}
