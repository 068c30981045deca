package org.waterloop.model;

/** A place on the map, in the map's own units, or a point of a curve. */
public record Point(double x, double y) {
    public double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }
}
