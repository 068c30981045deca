package org.waterloop.desktop.widget;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;

/** Moves the keyboard into a part of the window. */
public final class Focus {
    private Focus() {}

    /** Gives it to the first control that can take it, and tells whether there is one. */
    public static boolean enter(Node part) {
        if (!part.isVisible() || part.isDisabled()) {
            return false;
        }
        if (part.isFocusTraversable()) {
            part.requestFocus();
            return true;
        }
        return part instanceof Parent parent
                && parent.getChildrenUnmodifiable().stream().anyMatch(Focus::enter);
    }

    /** JavaFX's own {@code focusWithin} can be true for a form with a spinner while nothing has the keyboard. */
    public static boolean isIn(Node part) {
        return part.getScene() != null
                && Stream.iterate(part.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                        .anyMatch(part::equals);
    }
}
