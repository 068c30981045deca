package org.waterloop.desktop.widget;

import javafx.scene.input.MouseEvent;
import org.controlsfx.control.textfield.CustomTextField;

/** A box for one value. The click that enters it selects the value, as Tab does, so that typing 20 over 0 does not give 200. */
public final class ValueBox extends CustomTextField {
    private boolean entering;

    public ValueBox() {
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> entering = !isFocused());
        addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (entering && getSelection().getLength() == 0) {
                selectAll();
            }
        });
    }
}
