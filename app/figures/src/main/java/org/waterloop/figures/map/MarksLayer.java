package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.Map;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Point;

/** Numbered crosshairs, for the points by which a picture is placed. */
public record MarksLayer(Map<Integer, Point> marks) implements Layer {
    private static final double RADIUS = 6;

    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        paint(graphics, content.palette(), viewport);
    }

    public void paint(Graphics2D graphics, Palette palette, Viewport viewport) {
        marks.forEach((number, place) -> {
            double x = viewport.x(place);
            double y = viewport.y(place);
            graphics.setColor(palette.selection());
            graphics.setStroke(Shapes.roundPen(1.5));
            graphics.draw(Shapes.circle(x, y, RADIUS));
            graphics.draw(new Line2D.Double(x - 2 * RADIUS, y, x + 2 * RADIUS, y));
            graphics.draw(new Line2D.Double(x, y - 2 * RADIUS, x, y + 2 * RADIUS));
            Lettering.NAME.writeOver(graphics, palette, number.toString(), x + RADIUS + 2, y - RADIUS - 2);
        });
    }
}
