package org.waterloop.desktop.map;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.model.Table;

/** The Colour Coding dialog, whose choices show on the map at once. */
final class ColourCodingView extends GridPane {
    ColourCodingView(ColourCoding colours) {
        setHgap(16);
        setVgap(10);
        ObservableValue<Colouring> colouring = colours.colouring()
                .when(sceneProperty()
                        .flatMap(Scene::windowProperty)
                        .flatMap(Window::showingProperty)
                        .orElse(false));
        for (Table<?> table : List.of(Table.NODES, Table.LINKS)) {
            MenuButton button = ColourMenus.button(() -> ColourMenus.choices(colours, table));
            button.textProperty()
                    .bind(colouring.map(now -> colours.title(table, now.choice().of(table))));
            button.setPrefWidth(260);
            Label label = new Label(Messages.get(table.equals(Table.NODES) ? "map.nodes" : "map.pipes"));
            label.setLabelFor(button);
            addRow(getRowCount(), label, button);
        }
    }
}
