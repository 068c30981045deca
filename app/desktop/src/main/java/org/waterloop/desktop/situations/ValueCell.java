package org.waterloop.desktop.situations;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.controlsfx.control.textfield.TextFields;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.waterloop.desktop.editor.DropDown;
import org.waterloop.desktop.editor.NetworkTables;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.ValueBox;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;

/** One new value, with a control for each of its parts. */
final class ValueCell extends ListCell<NewValues.Row> {
    private final NewValues values;
    private final ComboBox<NewValue.Kind> kind =
            new ComboBox<>(FXCollections.observableArrayList(NewValue.Kind.values()));
    private final TextField target = new TextField();
    private final ValueBox value = new ValueBox();
    private final Label unit = Widgets.label("", "unit");
    private final Button pick;
    private final Button reveal;
    private final HBox box;
    private boolean showing;

    /** Suggestions are made on another thread, from what was there when typing began. */
    private volatile Function<String, List<String>> suggest = typed -> List.of();

    ValueCell(NewValues values) {
        this.values = values;
        setPrefWidth(0);
        kind.setConverter(Widgets.converter(NewValues::title));
        kind.setVisibleRowCount(14);
        DropDown.onChoice(kind, chosen -> {
            NewValues.Row row = getItem();
            if (!showing && row != null && chosen != row.kind()) {
                values.setKind(row, chosen);
                // A refused kind leaves the box, but not while the box is still telling of it.
                Platform.runLater(this::show);
            }
        });
        Runnable commitTarget = commit(target, NewValues.Row::target, values::setTarget);
        commit(value, NewValues.Row::value, values::setValue);
        TextFields.bindAutoCompletion(target, request -> suggest.apply(request.getUserText()))
                .setOnAutoCompleted(event -> commitTarget.run());
        value.setRight(unit);
        value.setAlignment(Pos.CENTER_RIGHT);
        kind.setAccessibleText(Messages.get("situations.what"));
        target.setAccessibleText(Messages.get("situations.target"));
        value.setAccessibleText(Messages.get("situations.value"));
        pick = Parts.tool(
                "situations.pick", MaterialDesignC.CURSOR_DEFAULT_CLICK_OUTLINE, () -> values.pick(getItem()));
        reveal = Parts.tool("situations.reveal", MaterialDesignM.MAP_MARKER_OUTLINE, () -> values.reveal(getItem()));
        box = Parts.row(
                Widgets.styled(kind, "value-kind"),
                Widgets.styled(target, "value-target"),
                Widgets.styled(value, "value-amount"),
                pick,
                reveal,
                Widgets.spring(),
                Parts.tool("situations.removeValue", MaterialDesignC.CLOSE, () -> values.remove(getItem())));
    }

    /** A refused text makes way for the model's, with the reason below the editor. */
    private Runnable commit(
            TextField field, Function<NewValues.Row, String> shown, BiConsumer<NewValues.Row, String> enter) {
        Runnable commit = () -> {
            NewValues.Row row = getItem();
            if (!showing && row != null && !field.getText().equals(shown.apply(row))) {
                enter.accept(row, field.getText());
                show();
            }
        };
        field.setOnAction(event -> commit.run());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                show();
            }
        });
        PendingInput.register(field, commit);
        return commit;
    }

    @Override
    protected void updateItem(NewValues.@Nullable Row row, boolean empty) {
        super.updateItem(row, empty);
        setGraphic(empty ? null : box);
        show();
    }

    private void show() {
        NewValues.Row row = getItem();
        if (row != null) {
            showing = true;
            Model model = values.model();
            suggest = typed -> NewValues.suggestions(row.kind(), typed, model);
            kind.setValue(row.kind());
            target.setText(row.target());
            value.setText(row.value());
            value.setVisible(row.kind().takesValue());
            unit.setText(row.unit());
            boolean onMap = row.kind().table().filter(NetworkTables::include).isPresent();
            pick.setVisible(onMap);
            reveal.setVisible(onMap);
            showing = false;
        }
    }
}
