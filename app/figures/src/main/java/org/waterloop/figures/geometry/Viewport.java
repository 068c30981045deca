package org.waterloop.figures.geometry;

import org.waterloop.model.Point;

/**
 * The part of the map that a page of some size shows. On the page, y runs downward.
 *
 * @param scale points on the page for one unit of the map
 */
public record Viewport(Point centre, double scale, double width, double height) {
    /** Shows all of the extent, with a margin in points around it. */
    public static Viewport fitting(Extent extent, double width, double height, double margin) {
        double across = Math.max(1, width - 2 * margin) / extent.width();
        double down = Math.max(1, height - 2 * margin) / extent.height();
        double scale = Math.min(across, down);
        return new Viewport(extent.centre(), Double.isFinite(scale) ? scale : 1, width, height);
    }

    public double x(Point point) {
        return width / 2 + (point.x() - centre.x()) * scale;
    }

    public double y(Point point) {
        return height / 2 - (point.y() - centre.y()) * scale;
    }

    public Point toMap(double x, double y) {
        return new Point(centre.x() + (x - width / 2) / scale, centre.y() - (y - height / 2) / scale);
    }

    /** What is on the page or within so many points of it; a negative margin stays inside. */
    public Extent extent(double margin) {
        return Extent.between(toMap(0, 0), toMap(width, height)).grownBy(margin / scale);
    }

    /** Moves the map over the page, by points. */
    public Viewport panned(double right, double down) {
        return centredOn(toMap(width / 2 - right, height / 2 - down));
    }

    /** Enlarges the map, keeping what is at this place on the page where it is. */
    public Viewport zoomed(double factor, double x, double y) {
        Point fixed = toMap(x, y);
        return new Viewport(fixed, scale * factor, width, height).panned(x - width / 2, y - height / 2);
    }

    public Viewport centredOn(Point point) {
        return new Viewport(point, scale, width, height);
    }

    public Viewport resized(double width, double height) {
        return new Viewport(centre, scale, width, height);
    }
}
