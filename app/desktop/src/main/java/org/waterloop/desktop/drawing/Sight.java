package org.waterloop.desktop.drawing;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.figures.geometry.Viewport;

/** A cross in the middle of the map, where Space clicks. It shows while the user aims with the keys. */
final class Sight extends Region {
    /** In points: less than the reach of a click, so that every node can be hit. */
    private static final double FINE_STEP = 5;

    private final MapModel map;

    Sight(MapModel map) {
        this.map = map;
        setId("drawing-sight");
        Theme.style(this, "drawing");
        setMouseTransparent(true);
        setVisible(false);
        sceneProperty().subscribe((@Nullable Scene scene) -> {
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
                scene.addEventFilter(MouseEvent.MOUSE_MOVED, event -> setVisible(false));
                scene.focusOwnerProperty().subscribe((before, now) -> setVisible(false));
            }
        });
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (event.getTarget() instanceof Node target
                && "map".equals(target.getId())
                && (key.isArrowKey() || key == KeyCode.SPACE)) {
            setVisible(true);
            if (key.isArrowKey() && event.isShiftDown()) {
                creep(key);
                event.consume();
            }
        }
    }

    private void creep(KeyCode arrow) {
        map.camera()
                .pan(
                        arrow == KeyCode.LEFT ? FINE_STEP : arrow == KeyCode.RIGHT ? -FINE_STEP : 0,
                        arrow == KeyCode.UP ? FINE_STEP : arrow == KeyCode.DOWN ? -FINE_STEP : 0);
        Viewport view = map.camera().viewport().getValue();
        map.tool().getValue().hover(map.pointer(view.width() / 2, view.height() / 2, false));
    }
}
