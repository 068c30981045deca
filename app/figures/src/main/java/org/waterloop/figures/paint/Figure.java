package org.waterloop.figures.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** A picture that is drawn the same way on screen, on paper and in a file. */
@FunctionalInterface
public interface Figure {
    /** Draws within the given size, in points; the device's own scale is in the transform of the graphics. */
    void paint(Graphics2D graphics, double width, double height);

    /** Replaces all pixels of the image, which has {@code scale} of them to a point. */
    default void paintInto(BufferedImage image, double scale) {
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(new Color(0, true));
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            graphics.scale(scale, scale);
            paint(graphics, image.getWidth() / scale, image.getHeight() / scale);
        } finally {
            graphics.dispose();
        }
    }
}
