package org.waterloop.desktop.backgrounds;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** The form of the cell grid, with a box to go to a cell. */
final class CellsView extends StackPane {
    CellsView(Desk desk, Cells cells, Selection selection) {
        Theme.style(this, "backgrounds");
        getStyleClass().add("cells");
        List<Input<?>> inputs = cells.slots().stream()
                .<Input<?>>map(slot -> new Input<>(slot, desk.project()))
                .toList();
        VBox form = Widgets.styled(new VBox(), "editor", "form");
        inputs.forEach(input -> form.getChildren().add(Editors.row(input)));
        TextField label = Widgets.styled(new TextField(), "value-editor");
        label.setOnAction(event -> desk.attempt(() -> cells.find(label.getText())
                .orElseThrow(() -> Desk.refusal("cells.unknown", label.getText()))
                .show()
                .run()));
        ObservableValue<String> whereabouts = Bindings.createStringBinding(
                () -> selection
                        .lead()
                        .flatMap(lead ->
                                cells.of(lead).map(cell -> Messages.get("cells.holds", lead.name(), cell.name())))
                        .orElse(""),
                selection.elements(),
                desk.models());
        form.getChildren()
                .addAll(
                        Parts.hint("cells.labelsHint"),
                        Parts.labelled("cells.find", label),
                        Parts.note(whereabouts, "muted"),
                        Parts.row(
                                Parts.button("cells.snap", cells::snapToMiddle),
                                Widgets.spring(),
                                Parts.button("cells.remove", () -> desk.attempt(cells::remove))));
        VBox empty = Widgets.styled(
                new VBox(
                        Parts.placeholder("cells.empty"),
                        Parts.button("cells.create", () -> desk.attempt(cells::create))),
                "editor");
        empty.setAlignment(Pos.CENTER);
        form.visibleProperty()
                .bind(desk.models().map(model -> Cells.gridOf(model).isPresent()));
        empty.visibleProperty().bind(form.visibleProperty().not());
        desk.models().subscribe(model -> inputs.forEach(Input::refresh));
        getChildren().addAll(form, empty);
    }
}
