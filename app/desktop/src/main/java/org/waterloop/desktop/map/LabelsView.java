package org.waterloop.desktop.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Table;

/** The dialogs in which the values are ticked that the map writes at all elements, or at the selected ones. */
final class LabelsView extends VBox {
    private final OptionControls controls;
    private final ObservableValue<Situation> situation;
    private final HBox columns = new HBox(24);

    private LabelsView(MapModel map, ObservableValue<Situation> situation, String hintKey) {
        super(12);
        controls = new OptionControls(map, this);
        this.situation = controls.whileShowing(situation);
        Label hint = Widgets.label(Messages.get(hintKey), "muted");
        hint.setWrapText(true);
        hint.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(columns, hint);
    }

    static LabelsView forAll(MapModel map, ObservableValue<Situation> situation) {
        LabelsView view = new LabelsView(map, situation, "map.labelAllHint")
                .with(Table.NODES, MapOptions::nodeLabels, (draft, keys) -> draft.nodeLabels = keys)
                .with(Table.LINKS, MapOptions::linkLabels, (draft, keys) -> draft.linkLabels = keys);
        CheckBox zeros = view.controls.check(
                Messages.get("map.zeroLabels"), MapOptions::zeroLabels, (draft, on) -> draft.zeroLabels = on);
        view.getChildren().add(1, zeros);
        return view;
    }

    static LabelsView forSelectedNodes(MapModel map, ObservableValue<Situation> situation) {
        return new LabelsView(map, situation, "map.labelSelectedHint")
                .with(Table.NODES, MapOptions::selectedNodeLabels, (draft, keys) -> draft.selectedNodeLabels = keys);
    }

    static LabelsView forSelectedLinks(MapModel map, ObservableValue<Situation> situation) {
        return new LabelsView(map, situation, "map.labelSelectedHint")
                .with(Table.LINKS, MapOptions::selectedLinkLabels, (draft, keys) -> draft.selectedLinkLabels = keys);
    }

    private LabelsView with(
            Table<?> table, Function<MapOptions, List<String>> read, BiConsumer<MapOptions.Draft, List<String>> write) {
        Situation now = situation.getValue();
        BiFunction<String, String, CheckBox> tick = (key, text) -> {
            CheckBox box = controls.check(
                    text,
                    options -> read.apply(options).contains(key),
                    (draft, on) -> write.accept(draft, toggled(read.apply(controls.current()), key, on)));
            box.setId("label-" + table.key() + "-" + key);
            return box;
        };
        VBox list = Widgets.styled(new VBox(tick.apply(MapOptions.NAME, Messages.get("map.labelName"))), "ticks");
        String group = "";
        for (Measure measure : Measures.possible(table, now.model())) {
            boolean result = measure instanceof Measure.Result;
            String caption = Messages.get(result ? "map.labelResults" : "map.labelInput");
            if (!caption.equals(group)) {
                list.getChildren().add(Widgets.label(caption, "caption"));
                group = caption;
            }
            CheckBox box = tick.apply(measure.attribute().key(), MapWords.heading(measure, now));
            if (result) {
                box.disableProperty().bind(situation.map(then -> !Measures.has(measure, then)));
            }
            list.getChildren().add(box);
        }
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        Label heading = Widgets.label(Messages.get(table.equals(Table.NODES) ? "map.nodes" : "map.pipes"), "heading");
        columns.getChildren().add(new VBox(8, heading, scroll));
        setPrefWidth(310 * columns.getChildren().size());
        return this;
    }

    /** Values are written in the order in which they were ticked. */
    private static List<String> toggled(List<String> keys, String key, boolean on) {
        List<String> changed = new ArrayList<>(keys);
        changed.remove(key);
        if (on) {
            changed.add(key);
        }
        return changed;
    }
}
