package org.waterloop.desktop.dialog;

import javafx.event.EventTarget;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Lets Tab, Escape and Enter do in a dialog what users expect, where a control would keep them for itself. */
final class DialogKeys {
    private DialogKeys() {}

    static void install(DialogPane pane) {
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB
                    && !event.isControlDown()
                    && event.getTarget() instanceof TextArea text) {
                // A text area only lets go for Ctrl+Tab.
                event.consume();
                text.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            } else if (event.getCode() == KeyCode.ESCAPE && swallowsEscape(event.getTarget())) {
                pane.fireEvent(event.copyFor(pane, pane));
                event.consume();
            }
        });
    }

    static void acceptByEnter(DialogPane pane, Button accept) {
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            EventTarget control = event.getTarget();
            if (event.getCode() == KeyCode.ENTER
                    && (isPlainList(control) || control instanceof CheckBox || control instanceof RadioButton)) {
                event.consume();
                accept.fire();
            }
        });
    }

    private static boolean swallowsEscape(EventTarget control) {
        return isPlainList(control)
                || (control instanceof MenuButton menu && !menu.isShowing())
                || (control instanceof ChoiceBox<?> choice && !choice.isShowing());
    }

    private static boolean isPlainList(EventTarget control) {
        return (control instanceof ListView<?> list && !list.isEditable())
                || (control instanceof TableView<?> table && !table.isEditable());
    }
}
