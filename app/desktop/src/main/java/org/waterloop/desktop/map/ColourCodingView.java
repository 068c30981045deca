package org.waterloop.desktop.map;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.waterloop.desktop.text.Messages;

/** The Colour Coding dialog, whose choices show on the map at once. */
final class ColourCodingView extends GridPane {
    ColourCodingView(ColourCoding colours) {
        setHgap(16);
        setVgap(10);
        ObservableValue<ColourCoding.Scales> scales = colours.scales()
                .when(sceneProperty()
                        .flatMap(Scene::windowProperty)
                        .flatMap(Window::showingProperty)
                        .orElse(false));
        addChoice(
                "map.nodes",
                () -> ColourMenus.forNodes(colours),
                scales.map(now -> colours.title(now.nodes().measure())));
        addChoice(
                "map.pipes",
                () -> ColourMenus.forLinks(colours),
                scales.map(now -> now.links()
                        .map(links -> colours.title(links.measure()))
                        .orElse(Messages.get("map.followNodes"))));
    }

    private void addChoice(String key, Supplier<List<MenuItem>> items, ObservableValue<String> chosen) {
        MenuButton button = ColourMenus.button(items);
        button.textProperty().bind(chosen);
        button.setPrefWidth(260);
        Label label = new Label(Messages.get(key));
        label.setLabelFor(button);
        addRow(getRowCount(), label, button);
    }
}
