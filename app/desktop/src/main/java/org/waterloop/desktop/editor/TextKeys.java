package org.waterloop.desktop.editor;

import java.util.function.BooleanSupplier;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Gives keys back to the window that a text box would keep for itself. */
public final class TextKeys {
    private TextKeys() {}

    /** With nothing being typed, Undo and Redo are meant for the model. */
    public static void passUndo(TextInputControl box, BooleanSupplier typing) {
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown()
                    && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)
                    && !typing.getAsBoolean()) {
                event.consume();
                box.getParent().fireEvent(event.copyFor(box.getParent(), box.getParent()));
            }
        });
    }

    /** An area takes Tab for text and moves the focus only with Ctrl+Tab, which few users know. */
    public static void leaveByTab(TextArea area) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
    }
}
