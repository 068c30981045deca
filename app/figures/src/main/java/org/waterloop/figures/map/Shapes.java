package org.waterloop.figures.map;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.Point;

/** Outlines on the page that several layers need. */
final class Shapes {
    private Shapes() {}

    static Path2D line(List<Point> points, Viewport viewport) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, points.size());
        path.moveTo(viewport.x(points.get(0)), viewport.y(points.get(0)));
        for (Point point : points.subList(1, points.size())) {
            path.lineTo(viewport.x(point), viewport.y(point));
        }
        return path;
    }

    /** A closed outline through x, y, x, y and so on. */
    static Path2D polygon(double... coordinates) {
        Path2D path = new Path2D.Double();
        path.moveTo(coordinates[0], coordinates[1]);
        for (int index = 2; index < coordinates.length; index += 2) {
            path.lineTo(coordinates[index], coordinates[index + 1]);
        }
        path.closePath();
        return path;
    }

    static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    static Stroke roundPen(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}
