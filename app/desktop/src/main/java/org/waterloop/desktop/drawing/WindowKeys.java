package org.waterloop.desktop.drawing;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Keys that work anywhere in the window but in fields and tables. A menu's accelerator would not do: it also fires in a
 * field that happens to have no use for the key.
 */
final class WindowKeys {
    private WindowKeys() {}

    /** For the window that the view is in, or will be. */
    static void add(Node view, String combination, Runnable action) {
        KeyCombination keys = KeyCombination.keyCombination(combination);
        view.sceneProperty().subscribe((@Nullable Scene scene) -> {
            if (scene != null) {
                scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
                    if (keys.match(event) && !takesInput(scene.getFocusOwner())) {
                        event.consume();
                        action.run();
                    }
                });
            }
        });
    }

    private static boolean takesInput(@Nullable Node node) {
        return node != null
                && (node instanceof TextInputControl
                        || node instanceof ComboBoxBase
                        || node instanceof Spinner
                        || node instanceof TableView
                        || takesInput(node.getParent()));
    }
}
