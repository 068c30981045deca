package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.util.List;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.Point;

/** The rivers, roads and boundaries behind the network. */
final class ContourLayer implements Layer {
    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        graphics.setColor(content.palette().contour());
        graphics.setStroke(Shapes.roundPen(1.2));
        for (List<Point> line : content.situation().model().drawing().lines()) {
            if (!line.isEmpty()) {
                graphics.draw(Shapes.line(line, viewport));
            }
        }
    }
}
