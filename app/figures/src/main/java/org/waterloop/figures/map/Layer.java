package org.waterloop.figures.map;

import java.awt.Graphics2D;
import org.waterloop.figures.geometry.Viewport;

/** One kind of thing on a map. */
@FunctionalInterface
public interface Layer {
    Layer NONE = (graphics, content, viewport) -> {};

    void paint(Graphics2D graphics, MapContent content, Viewport viewport);
}
