package org.waterloop.figures.map;

import java.awt.Graphics2D;
import org.waterloop.figures.geometry.Viewport;

/** A layer that keeps clear of the text of other layers, or draws so much that it wants the pixels themselves. */
interface SheetLayer extends Layer {
    void paint(Sheet sheet);

    @Override
    default void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        paint(new Sheet(graphics, content, viewport, null));
    }
}
