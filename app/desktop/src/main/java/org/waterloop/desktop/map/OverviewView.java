package org.waterloop.desktop.map;

import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.map.MapFigure;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.model.Point;

/** The whole network in small, with a frame around the part that is in view. A click or a drag moves that part. */
final class OverviewView extends Pane {
    private static final double WIDTH = 190;
    private static final double HEIGHT = 130;
    private static final double SMALLEST_FRAME = 7;

    private final FigureView picture = new FigureView();
    private final Region frame = Widgets.styled(new Region(), "overview-frame");
    private @Nullable MapFigure small;

    OverviewView(MapModel map) {
        setId("map-overview-window");
        getStyleClass().add("overview");
        setAccessibleText(Messages.get("map.overview"));
        setMinSize(WIDTH, HEIGHT);
        setMaxSize(WIDTH, HEIGHT);
        setClip(new Rectangle(WIDTH, HEIGHT));
        picture.setManaged(false);
        picture.resizeRelocate(1, 1, WIDTH - 2, HEIGHT - 2);
        frame.setManaged(false);
        getChildren().addAll(picture, frame);
        visibleProperty().bind(map.options().map(MapOptions::overview));
        map.figure().when(visibleProperty()).subscribe(this::follow);
        setOnMousePressed(event -> lookAt(map.camera(), event));
        setOnMouseDragged(event -> lookAt(map.camera(), event));
    }

    private void follow(MapFigure large) {
        Viewport view = large.viewport();
        Extent network = large.content().shape().extent().orElse(Camera.BLANK);
        Viewport whole = Viewport.fitting(network, WIDTH, HEIGHT, 8, view.aspect());
        MapFigure next = MapFigure.overview(large.content(), whole);
        // Panning and zooming move only the frame.
        if (!next.equals(small)) {
            small = next;
            picture.figureProperty().set(next);
        }
        double width = Math.max(SMALLEST_FRAME, view.width() * whole.scale() / view.scale());
        double height = Math.max(SMALLEST_FRAME, view.height() * whole.scale() / view.scale());
        double left = whole.x(view.centre()) - width / 2;
        double top = whole.y(view.centre()) - height / 2;
        frame.resizeRelocate(
                Math.max(0, left),
                Math.max(0, top),
                Math.max(0, Math.min(WIDTH, left + width) - Math.max(0, left)),
                Math.max(0, Math.min(HEIGHT, top + height) - Math.max(0, top)));
    }

    private void lookAt(Camera camera, MouseEvent event) {
        if (small != null) {
            Point place = small.viewport()
                    .toMap(Math.max(0, Math.min(WIDTH, event.getX())), Math.max(0, Math.min(HEIGHT, event.getY())));
            camera.panTo(place);
        }
    }
}
