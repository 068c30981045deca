package org.waterloop.desktop.editor;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.controlsfx.control.textfield.CustomTextField;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.model.ValueType;

/** A box to type a value in. Enter or leaving it commits, and Escape brings the model's value back. */
final class TextEditor {
    /** Room for most units, so that the numbers of a form line up. */
    private static final double UNIT_WIDTH = 27;

    private TextEditor() {}

    static Region of(Input<?> input) {
        ValueType<?> type = input.slot().type();
        TextInputControl box = type instanceof ValueType.Text text && text.manyLines() ? area() : line(input);
        input.look().subscribe(look -> {
            box.setText(look.text());
            box.setPromptText(look.prompt());
        });
        PendingInput.register(box, () -> commit(input, box));
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                box.setText(input.text());
                input.forgetRefusal();
            } else if (isUndoOrRedo(event) && box.getText().equals(input.text())) {
                // With nothing being typed, these keys are meant for the model, and the box would swallow them.
                event.consume();
                box.getParent().fireEvent(event.copyFor(box.getParent(), box.getParent()));
            }
        });
        return box;
    }

    private static boolean isUndoOrRedo(KeyEvent event) {
        return event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y);
    }

    private static void commit(Input<?> input, TextInputControl box) {
        input.enter(box.getText());
        if (input.refusal().getValue().isEmpty() && !box.getText().equals(input.text())) {
            box.setText(input.text());
        }
    }

    private static TextInputControl area() {
        TextArea area = new TextArea();
        area.setPrefRowCount(3);
        area.setWrapText(true);
        return area;
    }

    private static TextInputControl line(Input<?> input) {
        CustomTextField line = new CustomTextField();
        ValueType<?> type = input.slot().type();
        line.setAlignment(type instanceof ValueType.Text ? Pos.CENTER_LEFT : Pos.CENTER_RIGHT);
        if (type instanceof ValueType.Decimal) {
            Label unit = Widgets.label("", "unit");
            input.look().subscribe(look -> {
                unit.setText(look.unit());
                unit.setMinWidth(Math.max(UNIT_WIDTH, Lettering.SMALL.width(look.unit()) + 2));
            });
            line.setRight(unit);
        } else if (type instanceof ValueType.Time) {
            Label unit = Widgets.label(Messages.get("editor.timeUnit"), "unit");
            unit.setMinWidth(UNIT_WIDTH);
            line.setRight(unit);
        }
        line.setOnAction(event -> {
            commit(input, line);
            line.selectAll();
        });
        return line;
    }
}
