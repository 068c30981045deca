package org.waterloop.figures.geometry;

import java.awt.geom.Line2D;
import java.util.List;
import org.waterloop.model.Point;

/** The line that a link follows on the map, from its start node over its vertices to its end node. */
public record Course(int from, int to, List<Point> points, Extent extent, double length) {
    static Course of(int from, int to, List<Point> points) {
        Extent extent = Extent.at(points.get(0));
        double length = 0;
        for (int index = 1; index < points.size(); index++) {
            extent = extent.including(points.get(index));
            length += points.get(index - 1).distanceTo(points.get(index));
        }
        return new Course(from, to, points, extent, length);
    }

    /**
     * The point halfway along a course.
     *
     * @param segment the index of the last point before it
     * @param start that point
     * @param end the first point after it
     */
    public record Middle(Point point, int segment, Point start, Point end) {
        /** Radians, anticlockwise from east. */
        public double direction() {
            return Math.atan2(end.y() - start.y(), end.x() - start.x());
        }
    }

    public Middle middle() {
        return at(length / 2);
    }

    /** The same for a point at another distance from the start. */
    Middle at(double distance) {
        double left = distance;
        int segment = 0;
        while (segment < points.size() - 2 && left > lengthOf(segment)) {
            left -= lengthOf(segment++);
        }
        Point start = points.get(segment);
        Point end = points.get(segment + 1);
        double share = !(left > 0 && Double.isFinite(left)) ? 0.5 : left / lengthOf(segment);
        Point point = new Point(start.x() + share * (end.x() - start.x()), start.y() + share * (end.y() - start.y()));
        return new Middle(point, segment, start, end);
    }

    private double lengthOf(int segment) {
        return points.size() == 2 ? length : points.get(segment).distanceTo(points.get(segment + 1));
    }

    double distanceTo(Point point) {
        return distance(points, point);
    }

    /** From a point to the nearest part of the line through these points. */
    public static double distance(List<Point> points, Point point) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int index = 1; index < points.size(); index++) {
            Point start = points.get(index - 1);
            Point end = points.get(index);
            nearest = Math.min(nearest, Line2D.ptSegDist(start.x(), start.y(), end.x(), end.y(), point.x(), point.y()));
        }
        return nearest;
    }
}
