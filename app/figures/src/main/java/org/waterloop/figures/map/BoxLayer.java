package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.Point;

/** A rectangle that the user is dragging. */
public record BoxLayer(Extent box) implements Layer {
    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        Point corner = new Point(box.west(), box.north());
        graphics.setColor(content.palette().accent());
        graphics.setStroke(Shapes.roundPen(1.5));
        graphics.draw(new Rectangle2D.Double(
                viewport.x(corner),
                viewport.y(corner),
                box.width() * viewport.scale() * viewport.aspect(),
                box.height() * viewport.scale()));
    }
}
