package org.waterloop.desktop.map;

import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.geometry.Viewport;

/** Turns mouse and keyboard events on the map into calls on the tool and the camera. */
final class MapInput {
    /** A hand that moves less than this, in points, meant to click. */
    private static final double SLIP = 4;

    private static final double ZOOM_PER_SCROLLED_POINT = 0.006;
    private static final double KEY_STEP = 60;

    private final MapModel map;
    private final ContextMenu menu = new ContextMenu();
    private @Nullable Press press;

    /** A button that is down. */
    private record Press(MapTool tool, Pointer start, Pointer previous, boolean dragging) {}

    MapInput(MapModel map) {
        this.map = map;
    }

    void listenTo(Node surface) {
        surface.setFocusTraversable(true);
        surface.setOnMousePressed(event -> {
            menu.hide();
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
        surface.setOnContextMenuRequested(event -> showMenu(surface, event));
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
            MapTool tool = !down.dragging() && down.tool().equals(map.standardTool())
                    ? map.gestures().toolForDrag(down.start()).orElse(down.tool())
                    : down.tool();
            tool.drag(down.start(), down.previous(), pointer);
            press = new Press(tool, down.start(), pointer, true);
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

    private void showMenu(Node surface, ContextMenuEvent event) {
        MapTool tool = map.tool().getValue();
        if (tool.isBusy()) {
            tool.finish();
            return;
        }
        Optional<Pointer> pointer = event.isKeyboardTrigger()
                ? Optional.empty()
                : Optional.of(map.pointer(event.getX(), event.getY(), false));
        menu.getItems().setAll(map.gestures().menuAt(pointer));
        menu.show(surface, event.getScreenX(), event.getScreenY());
    }

    private void key(KeyEvent event) {
        MapTool tool = map.tool().getValue();
        switch (event.getCode()) {
            case LEFT -> step(KEY_STEP, 0);
            case RIGHT -> step(-KEY_STEP, 0);
            case UP -> step(0, KEY_STEP);
            case DOWN -> step(0, -KEY_STEP);
            case SPACE -> tool.click(centre(event.isShiftDown()));
            case ENTER -> tool.finish();
            case BACK_SPACE -> tool.back();
            case ESCAPE -> escape(tool);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Without a mouse, the middle of the view is what the tool points at. */
    private void step(double right, double down) {
        map.camera().step(right, down);
        map.tool().getValue().hover(centre(false));
    }

    private void escape(MapTool tool) {
        Press down = press;
        press = null;
        if (down != null && down.dragging()) {
            down.tool().cancel();
            map.use(tool);
        } else if (tool.isBusy()) {
            tool.cancel();
        } else {
            map.use(map.standardTool());
        }
    }

    private Pointer centre(boolean adding) {
        Viewport viewport = map.camera().viewport().getValue();
        return map.pointer(viewport.width() / 2, viewport.height() / 2, adding);
    }

    private Pointer pointer(MouseEvent event) {
        return map.pointer(event.getX(), event.getY(), event.isShiftDown() || event.isShortcutDown());
    }
}
