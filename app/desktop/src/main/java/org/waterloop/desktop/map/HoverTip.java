package org.waterloop.desktop.map;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.widget.Widgets;

/** A card beside a mouse that rests on an element or an isoline, while the Select tool is in hand. */
final class HoverTip extends VBox {
    private static final double DELAY_MILLISECONDS = 350;
    private static final double OFFSET = 16;

    private final PauseTransition rest = new PauseTransition(javafx.util.Duration.millis(DELAY_MILLISECONDS));

    HoverTip(MapModel map, Region surface) {
        setId("map-tip");
        getStyleClass().add("tip");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
        surface.addEventHandler(MouseEvent.ANY, event -> {
            rest.stop();
            setVisible(false);
            if (event.getEventType().equals(MouseEvent.MOUSE_MOVED)
                    && map.tool().getValue().equals(map.standardTool())) {
                double x = event.getX();
                double y = event.getY();
                rest.setOnFinished(rested -> show(map.tip(map.pointer(x, y, false)), x, y, surface));
                rest.playFromStart();
            }
        });
        // Another time or another view has other values under the mouse.
        map.figure().subscribe(() -> setVisible(false));
    }

    private void show(List<String> lines, double x, double y, Region surface) {
        getChildren().clear();
        for (String line : lines) {
            getChildren().add(Widgets.label(line, getChildren().isEmpty() ? "tip-title" : "tip-line"));
        }
        applyCss();
        autosize();
        relocate(beside(x, getWidth(), surface.getWidth()), beside(y, getHeight(), surface.getHeight()));
        setVisible(!lines.isEmpty());
    }

    private static double beside(double mouse, double size, double room) {
        return mouse + OFFSET + size <= room ? mouse + OFFSET : Math.max(0, mouse - OFFSET - size);
    }
}
