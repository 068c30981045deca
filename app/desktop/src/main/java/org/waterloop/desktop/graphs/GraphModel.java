package org.waterloop.desktop.graphs;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.Graph;
import org.waterloop.figures.chart.GraphData;
import org.waterloop.figures.chart.Limits;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.ElementId;

/** One graph without its view: the elements that it is about, its content, and its axes. */
final class GraphModel {
    /** Called on the JavaFX thread; what it returns runs in the background. */
    @FunctionalInterface
    interface Plotter {
        Supplier<Content> plan(Situation situation, List<ElementId> elements);
    }

    private final ObservableValue<Situation> situation;
    private final Selection selection;
    private final Latest<Content> content;
    private final BooleanProperty pinned = new SimpleBooleanProperty();
    private final StringProperty title = new SimpleStringProperty("");
    private final ObjectProperty<List<ElementId>> elements = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Limits> across = new SimpleObjectProperty<>(Limits.AUTOMATIC);
    private final ObjectProperty<Limits> up = new SimpleObjectProperty<>(Limits.AUTOMATIC);

    GraphModel(ObservableValue<Situation> situation, Selection selection, Jobs jobs, Plotter plotter) {
        this.situation = situation;
        this.selection = selection;
        content = new Latest<>(
                jobs,
                new Content.Advice(""),
                () -> plotter.plan(situation.getValue(), elements.get()),
                failure -> Content.Advice.of("graphs.failed", failure));
        content.followData(situation);
        elements.subscribe((before, now) -> {
            // A title that suits some elements is wrong for others.
            title.set("");
            refresh();
        });
        selection.elements().subscribe(chosen -> follow());
        pinned.subscribe((before, now) -> follow());
    }

    private void follow() {
        if (!pinned.get()) {
            elements.set(List.copyOf(selection.elements().getValue()));
        }
    }

    /** Shows one element; a pinned graph leaves the selection alone. */
    void choose(ElementId element) {
        if (pinned.get()) {
            elements.set(List.of(element));
        } else {
            selection.set(List.of(element));
        }
    }

    void pinTo(List<ElementId> wanted) {
        pinned.set(true);
        elements.set(wanted);
    }

    /** The user's own; empty for none. */
    StringProperty title() {
        return title;
    }

    String titleOf(Content.Plot plot) {
        return title.get().isEmpty() ? plot.title() : title.get();
    }

    void refresh() {
        content.refresh();
    }

    /** For another project. */
    void reset() {
        pinned.set(false);
        title.set("");
        scaleAutomatically();
    }

    void scaleAutomatically() {
        across.set(Limits.AUTOMATIC);
        up.set(Limits.AUTOMATIC);
    }

    ObservableValue<Boolean> isScaledByHand() {
        return across.flatMap(x -> up.map(y -> !x.isAutomatic() || !y.isAutomatic()));
    }

    /** A graph that is out of sight does no work. */
    BooleanProperty inSight() {
        return content.wanted();
    }

    BooleanProperty pinned() {
        return pinned;
    }

    ObservableValue<Situation> situation() {
        return situation;
    }

    ObservableValue<Content> content() {
        return content.value();
    }

    ObjectProperty<Limits> across() {
        return across;
    }

    ObjectProperty<Limits> up() {
        return up;
    }

    Optional<Content.Plot> plot() {
        return content().getValue() instanceof Content.Plot plot ? Optional.of(plot) : Optional.empty();
    }

    private Content.Look look(Palette palette) {
        return new Content.Look(situation.getValue(), palette, across.get(), up.get());
    }

    Optional<Graph> graph(Palette palette) {
        return plot().map(plot -> plot.draw(look(palette)));
    }

    /** On paper, an empty graph is its advice. */
    Printable printable(String name) {
        Situation now = situation.getValue();
        if (content().getValue() instanceof Content.Advice advice) {
            return new Printable.Text(name, "", List.of(advice.text()));
        }
        Content.Plot plot = plot().orElseThrow();
        return new Printable.Picture(
                titleOf(plot), now.results().isPresent() ? TimeOfDay.withDay(now) : "", plot.draw(look(Palette.LIGHT)));
    }

    /** The numbers behind the graph. */
    Optional<Printable.Table> data() {
        return plot().map(plot ->
                GraphData.of(plot.draw(look(Palette.LIGHT)), titleOf(plot), Messages.get("graphs.axis.time")));
    }
}
