package org.waterloop.desktop.editor;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.controlsfx.control.textfield.CustomTextField;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.ValueBox;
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
        TextKeys.passUndo(box, () -> !box.getText().equals(input.text()));
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                input.forgetRefusal();
                // With nothing to take back, the key goes on to whatever holds the box.
                if (!box.getText().equals(input.text())) {
                    box.setText(input.text());
                    event.consume();
                }
            }
        });
        return box;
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
        TextKeys.leaveByTab(area);
        return area;
    }

    private static TextInputControl line(Input<?> input) {
        CustomTextField line = new ValueBox();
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
        if (!(type instanceof ValueType.Text)) {
            selectByFirstClick(line);
        }
        line.setOnAction(event -> {
            commit(input, line);
            line.selectAll();
        });
        return line;
    }

    /** A number is mostly typed anew, and digits that land among the old ones give a wrong value that is still taken. */
    private static void selectByFirstClick(TextInputControl box) {
        BooleanProperty first = new SimpleBooleanProperty();
        box.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> first.set(!box.isFocused()));
        box.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (first.get() && event.isStillSincePress()) {
                box.selectAll();
            }
        });
    }
}
