package org.waterloop.figures.geometry;

import org.waterloop.model.Point;

/**
 * The part of the map that a page of some size shows. On the page, y runs downward.
 *
 * @param scale points on the page for one unit of the map, from south to north
 * @param aspect how many times larger the scale is from west to east
 */
public record Viewport(Point centre, double scale, double width, double height, double aspect) {
    public Viewport(Point centre, double scale, double width, double height) {
        this(centre, scale, width, height, 1);
    }

    /** Shows all of the extent, with a margin in points around it. */
    public static Viewport fitting(Extent extent, double width, double height, double margin) {
        return fitting(extent, width, height, margin, 1);
    }

    public static Viewport fitting(Extent extent, double width, double height, double margin, double aspect) {
        double across = Math.max(1, width - 2 * margin) / (extent.width() * aspect);
        double down = Math.max(1, height - 2 * margin) / extent.height();
        double scale = Math.min(across, down);
        return new Viewport(extent.centre(), Double.isFinite(scale) ? scale : 1, width, height, aspect);
    }

    public double x(Point point) {
        return width / 2 + (point.x() - centre.x()) * scale * aspect;
    }

    public double y(Point point) {
        return height / 2 - (point.y() - centre.y()) * scale;
    }

    public Point toMap(double x, double y) {
        return new Point(centre.x() + (x - width / 2) / (scale * aspect), centre.y() - (y - height / 2) / scale);
    }

    /** What is on the page or within so many points of it; a negative margin stays inside. */
    public Extent extent(double margin) {
        return Extent.between(toMap(-margin, -margin), toMap(width + margin, height + margin));
    }

    /** Moves the map over the page, by points. */
    public Viewport panned(double right, double down) {
        return centredOn(toMap(width / 2 - right, height / 2 - down));
    }

    /** Enlarges the map, keeping what is at this place on the page where it is. */
    public Viewport zoomed(double factor, double x, double y) {
        Point fixed = toMap(x, y);
        return new Viewport(fixed, scale * factor, width, height, aspect).panned(x - width / 2, y - height / 2);
    }

    public Viewport centredOn(Point point) {
        return new Viewport(point, scale, width, height, aspect);
    }

    public Viewport resized(double width, double height) {
        return new Viewport(centre, scale, width, height, aspect);
    }

    public Viewport stretched(double aspect) {
        return new Viewport(centre, scale, width, height, aspect);
    }

    /** What a direction on the map becomes on the page; both are radians anticlockwise from east. */
    public double direction(double onMap) {
        return Math.atan2(Math.sin(onMap), Math.cos(onMap) * aspect);
    }
}
