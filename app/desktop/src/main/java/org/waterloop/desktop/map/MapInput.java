package org.waterloop.desktop.map;

import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Turns mouse and keyboard events on the map into calls on the tool and the camera. */
final class MapInput {
    /** A hand that moves less than this, in points, meant to click. */
    private static final double SLIP = 4;

    private static final double ZOOM_PER_SCROLLED_POINT = 0.006;
    private static final double KEY_STEP = 60;

    private final MapModel map;
    private @Nullable Press press;

    /** A button that is down. */
    private record Press(MapTool tool, Pointer start, Pointer previous, boolean dragging) {}

    MapInput(MapModel map) {
        this.map = map;
    }

    void listenTo(Node surface) {
        surface.setFocusTraversable(true);
        surface.setOnMousePressed(event -> {
            surface.requestFocus();
            press(event);
        });
        surface.setOnMouseDragged(this::drag);
        surface.setOnMouseReleased(this::release);
        surface.setOnMouseMoved(event -> map.tool().getValue().hover(pointer(event)));
        surface.setOnScroll(event ->
                map.camera().zoom(Math.exp(event.getDeltaY() * ZOOM_PER_SCROLLED_POINT), event.getX(), event.getY()));
        surface.setOnZoom(event -> map.camera().zoom(event.getZoomFactor(), event.getX(), event.getY()));
        surface.setOnKeyPressed(this::key);
        surface.cursorProperty().bind(map.tool().map(tool -> tool.aims() ? Cursor.CROSSHAIR : Cursor.DEFAULT));
    }

    private void press(MouseEvent event) {
        Pointer pointer = pointer(event);
        press = switch (event.getButton()) {
            case PRIMARY -> new Press(map.tool().getValue(), pointer, pointer, false);
            case MIDDLE -> new Press(map.standardTool(), pointer, pointer, true);
            default -> null;
        };
    }

    private void drag(MouseEvent event) {
        Press down = press;
        if (down != null
                && (down.dragging()
                        || Math.hypot(
                                        event.getX() - down.start().x(),
                                        event.getY() - down.start().y())
                                > SLIP)) {
            Pointer pointer = pointer(event);
            down.tool().drag(down.start(), down.previous(), pointer);
            press = new Press(down.tool(), down.start(), pointer, true);
        }
    }

    private void release(MouseEvent event) {
        Press down = press;
        press = null;
        if (down != null && down.dragging()) {
            down.tool().drop(down.start(), pointer(event));
        } else if (down != null) {
            down.tool().click(down.start());
        }
    }

    private void key(KeyEvent event) {
        Camera camera = map.camera();
        switch (event.getCode()) {
            case LEFT -> camera.pan(KEY_STEP, 0);
            case RIGHT -> camera.pan(-KEY_STEP, 0);
            case UP -> camera.pan(0, KEY_STEP);
            case DOWN -> camera.pan(0, -KEY_STEP);
            case ESCAPE -> {
                press = null;
                map.use(map.standardTool());
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private Pointer pointer(MouseEvent event) {
        return map.pointer(event.getX(), event.getY(), event.isShiftDown() || event.isShortcutDown());
    }
}
