package org.waterloop.desktop.map;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Table;
import org.waterloop.simulation.NodeQuantity;

/** The dialog for isolines, whose choices show at once. */
final class IsolinesView extends GridPane {
    private static final List<Measure> MEASURES = List.of(
            Measures.PRESSURE,
            Measures.of(NodeQuantity.HEAD),
            Measures.of(NodeQuantity.QUALITY),
            Measures.GROUND_LEVEL);

    IsolinesView(MapModel map, ObservableValue<Situation> situation) {
        OptionControls controls = new OptionControls(map, this);
        List<String> keys = new ArrayList<>(List.of(""));
        MEASURES.forEach(measure -> keys.add(measure.attribute().key()));
        OptionControls.addRow(
                this,
                "map.isolinesOf",
                controls.choice(
                        keys,
                        key -> Measures.withKey(Table.NODES, key)
                                .map(measure -> Terms.heading(measure.attribute(), situation.getValue()))
                                .orElse(Messages.get("map.noIsolines")),
                        MapOptions::isolines,
                        (draft, key) -> {
                            // An interval in metres means nothing for hours or milligrams.
                            draft.isolineInterval = key.equals(draft.isolines) ? draft.isolineInterval : 0;
                            draft.isolines = key;
                        }));
        OptionControls.addRow(
                this,
                "map.interval",
                controls.number(
                        Messages.get("map.automatic"),
                        interval -> interval >= 0,
                        Messages.get("map.intervalRule"),
                        MapOptions::isolineInterval,
                        (draft, interval) -> draft.isolineInterval = interval));
        OptionControls.addRow(
                this,
                "map.majorLines",
                controls.choice(
                        List.of(0, 1, 2, 4, 5, 10),
                        every -> every == 0 ? Messages.get("map.noIsolines") : Messages.count("map.everyLine", every),
                        MapOptions::majorIsolines,
                        (draft, every) -> draft.majorIsolines = every));
        Label state = Widgets.label(controls.whileShowing(map.isolineNote()), "muted");
        state.setWrapText(true);
        state.setPrefSize(360, 36);
        add(state, 0, getRowCount(), 2, 1);
    }
}
