package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.util.List;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.Point;

/**
 * Marks the contour line that is being edited.
 *
 * @param point the index of the point that gets a dot, if the line has it
 */
public record ChosenLineLayer(List<Point> line, int point) implements Layer {
    private static final double RADIUS = 5;

    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        graphics.setColor(content.palette().selection());
        graphics.setStroke(Shapes.roundPen(2));
        if (!line.isEmpty()) {
            graphics.draw(Shapes.line(line, viewport));
        }
        if (point >= 0 && point < line.size()) {
            Point place = line.get(point);
            graphics.fill(Shapes.circle(viewport.x(place), viewport.y(place), RADIUS));
        }
    }
}
