package org.waterloop.desktop.widget;

import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Lets a half-typed value count before a command runs, as a user who presses F5 or Ctrl+S expects. */
public final class PendingInput {
    private static final EventType<Event> COMMIT = new EventType<>(Event.ANY, "WATERLOOP_COMMIT");

    private PendingInput() {}

    /** The control commits when it loses the focus, and whenever {@link #commitIn} finds it focused. */
    public static void register(Node control, Runnable commit) {
        control.addEventHandler(COMMIT, event -> commit.run());
        control.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
    }

    public static void commitIn(@Nullable Scene scene) {
        if (scene != null && scene.getFocusOwner() != null) {
            scene.getFocusOwner().fireEvent(new Event(COMMIT));
        }
    }
}
