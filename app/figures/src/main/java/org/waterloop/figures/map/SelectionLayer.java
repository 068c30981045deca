package org.waterloop.figures.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.Collection;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;

/** A ring around each selected node and a glow along each selected link. */
public record SelectionLayer(Collection<ElementId> selected) implements Layer {
    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        NetworkShape shape = content.shape();
        Color colour = content.palette().selection();
        Color glow = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 70);
        boolean few = selected.size() <= 50;
        Extent page = viewport.extent(10);
        for (ElementId element : selected) {
            int link =
                    element.table().equals(Table.LINKS) ? shape.model().links().position(element.name()) : -1;
            Course course = link < 0 ? null : shape.course(link);
            // A link that is only a speck at this scale gets a ring too.
            if (course == null || (few && course.length() * viewport.scale() < 8)) {
                shape.placeOf(element)
                        .filter(page::contains)
                        .ifPresent(place -> ring(graphics, colour, viewport.x(place), viewport.y(place), few));
            } else if (course.extent().touches(page)) {
                Shape line = Shapes.line(course.points(), viewport);
                if (few) {
                    graphics.setColor(glow);
                    graphics.setStroke(Shapes.roundPen(12));
                    graphics.draw(line);
                }
                graphics.setColor(colour);
                graphics.setStroke(Shapes.roundPen(3));
                graphics.draw(line);
            }
        }
    }

    private static void ring(Graphics2D graphics, Color colour, double x, double y, boolean large) {
        graphics.setColor(colour);
        graphics.fill(Shapes.circle(x, y, 3.2));
        if (large) {
            graphics.setStroke(Shapes.roundPen(2.4));
            graphics.draw(Shapes.circle(x, y, 9));
        }
    }
}
