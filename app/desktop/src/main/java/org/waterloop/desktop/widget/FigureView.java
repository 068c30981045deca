package org.waterloop.desktop.widget;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.paint.Figure;

/** Shows a figure, pixel for pixel at the screen's scale. However often it changes, it is drawn once a frame. */
public final class FigureView extends Region {
    private final ImageView view = new ImageView();
    private final ObjectProperty<@Nullable Figure> figure = new SimpleObjectProperty<>();
    private final ObservableValue<Number> scale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1);
    private @Nullable Surface surface;
    private boolean outdated;

    /** The same pixels as Java2D and as JavaFX see them. */
    private record Surface(BufferedImage image, PixelBuffer<IntBuffer> buffer) {
        static Surface of(int width, int height) {
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
            int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
            return new Surface(
                    image,
                    new PixelBuffer<>(width, height, IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance()));
        }
    }

    public FigureView() {
        view.setManaged(false);
        getChildren().add(view);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        figure.subscribe(this::repaint);
        scale.subscribe(changed -> repaint());
    }

    public ObjectProperty<@Nullable Figure> figureProperty() {
        return figure;
    }

    private void repaint() {
        outdated = true;
        // Unlike requestLayout, this does not make the whole window measure itself again.
        setNeedsLayout(true);
        if (getParent() != null) {
            getParent().requestLayout();
        }
    }

    @Override
    protected void layoutChildren() {
        Figure shown = figure.get();
        double pixelsPerPoint = scale.getValue().doubleValue();
        int width = (int) Math.round(getWidth() * pixelsPerPoint);
        int height = (int) Math.round(getHeight() * pixelsPerPoint);
        view.setVisible(shown != null);
        if (shown == null || width < 1 || height < 1) {
            return;
        }
        if (surface == null
                || surface.image().getWidth() != width
                || surface.image().getHeight() != height) {
            surface = Surface.of(width, height);
            view.setImage(new WritableImage(surface.buffer()));
            outdated = true;
        }
        view.setFitWidth(width / pixelsPerPoint);
        view.setFitHeight(height / pixelsPerPoint);
        if (outdated) {
            outdated = false;
            BufferedImage image = surface.image();
            surface.buffer().updateBuffer(buffer -> {
                shown.paintInto(image, pixelsPerPoint);
                return null;
            });
        }
    }
}
