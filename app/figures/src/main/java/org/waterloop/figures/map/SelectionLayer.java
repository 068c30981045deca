package org.waterloop.figures.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Tints;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;

/** A ring or a square around each selected node and a glow along each selected link. */
record SelectionLayer(Collection<ElementId> selected, MapOptions.Highlight highlight) implements SheetLayer {
    /** With more selected, corners are too small to see and the quick pen takes over. */
    private static final int CROWD = 1500;

    @Override
    public void paint(Sheet sheet) {
        Graphics2D graphics = sheet.graphics();
        MapContent content = sheet.content();
        Viewport viewport = sheet.viewport();
        NetworkShape shape = content.shape();
        Color colour = content.palette().selection();
        Color glow = Tints.of(colour, 70, content.palette().ground(), graphics);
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
                        .ifPresent(place -> mark(sheet, viewport.x(place), viewport.y(place), few));
            } else if (selected.size() > CROWD && course.extent().touches(page)) {
                sheet.quickLine(course.points(), 3, colour);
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

    private void mark(Sheet sheet, double x, double y, boolean large) {
        if (selected.size() > CROWD && highlight == MapOptions.Highlight.POINT) {
            sheet.quickPen().dot(x, y, 3.2, sheet.content().palette().selection());
            return;
        }
        Graphics2D graphics = sheet.graphics();
        graphics.setColor(sheet.content().palette().selection());
        graphics.fill(outline(x, y, 3.2));
        if (large) {
            graphics.setStroke(Shapes.roundPen(2.4));
            // Wide enough to show around the symbol of a tank.
            graphics.draw(outline(x, y, 10));
            sheet.room().takeAround(x, y, 7);
        }
    }

    private Shape outline(double x, double y, double radius) {
        return highlight == MapOptions.Highlight.POINT
                ? Shapes.circle(x, y, radius)
                : new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}
