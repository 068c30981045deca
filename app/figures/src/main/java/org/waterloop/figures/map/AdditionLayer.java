package org.waterloop.figures.map;

import java.awt.Graphics2D;
import org.waterloop.figures.colouring.Legends;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Tints;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;

/** A violet band beneath the links and nodes that a scenario adds, which keep their own colours. */
final class AdditionLayer implements Layer {

    private static final double RADIUS = 7;

    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        NetworkShape shape = content.shape();
        Extent page = viewport.extent(RADIUS);
        graphics.setColor(Tints.of(Legends.ADDED, 130, content.palette().ground(), graphics));
        graphics.setStroke(Shapes.roundPen(11));
        for (ElementId element : content.situation().additions()) {
            int link =
                    element.table().equals(Table.LINKS) ? shape.model().links().position(element.name()) : -1;
            Course course = link < 0 ? null : shape.course(link);
            if (course == null) {
                shape.placeOf(element)
                        .filter(page::contains)
                        .ifPresent(place -> graphics.fill(Shapes.circle(viewport.x(place), viewport.y(place), RADIUS)));
            } else if (course.extent().touches(page)) {
                graphics.draw(Shapes.line(course.points(), viewport));
            }
        }
    }
}
