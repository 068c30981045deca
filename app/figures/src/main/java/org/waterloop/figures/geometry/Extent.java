package org.waterloop.figures.geometry;

import java.util.List;
import java.util.Optional;
import org.waterloop.model.Point;

/** An upright rectangle on the map. */
public record Extent(double west, double south, double east, double north) {
    public static Extent between(Point one, Point other) {
        return at(one).including(other);
    }

    public static Extent at(Point point) {
        return new Extent(point.x(), point.y(), point.x(), point.y());
    }

    /** Empty when there are no points. */
    public static Optional<Extent> around(List<Point> points) {
        double west = Double.POSITIVE_INFINITY;
        double south = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double north = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            west = Math.min(west, point.x());
            south = Math.min(south, point.y());
            east = Math.max(east, point.x());
            north = Math.max(north, point.y());
        }
        return points.isEmpty() ? Optional.empty() : Optional.of(new Extent(west, south, east, north));
    }

    Extent including(Point point) {
        return union(at(point));
    }

    public Extent union(Extent other) {
        return new Extent(
                Math.min(west, other.west),
                Math.min(south, other.south),
                Math.max(east, other.east),
                Math.max(north, other.north));
    }

    public Extent grownBy(double margin) {
        return new Extent(west - margin, south - margin, east + margin, north + margin);
    }

    public boolean touches(Extent other) {
        return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
    }

    public boolean contains(Point point) {
        return point.x() >= west && point.x() <= east && point.y() >= south && point.y() <= north;
    }

    public double width() {
        return east - west;
    }

    public double height() {
        return north - south;
    }

    public List<Point> corners() {
        return List.of(new Point(west, south), new Point(east, south), new Point(east, north), new Point(west, north));
    }

    public Point centre() {
        return new Point((west + east) / 2, (south + north) / 2);
    }
}
