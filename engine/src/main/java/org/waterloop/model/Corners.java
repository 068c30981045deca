package org.waterloop.model;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Where three outer corners of a picture lie on the map, which also says how it is turned and skewed. A place in the
 * picture is a share of its width from the left, and a share of its height from the top.
 */
public record Corners(Point upperLeft, Point upperRight, Point lowerLeft) {
    /** Three points count as on one line when their triangle is this much lower than it is long. */
    private static final double FLATTEST = 0.01;

    public static Corners upright(Point lowerLeft, Point upperRight) {
        return new Corners(new Point(lowerLeft.x(), upperRight.y()), upperRight, lowerLeft);
    }

    /** Puts each of three places in the picture on its point of the map. */
    public static Corners through(List<Point> inPicture, List<Point> onMap) {
        if (inPicture.size() != 3 || onMap.size() != 3) {
            throw new IllegalArgumentException("it takes three places in the picture, and three on the map");
        }
        if (isFlat(inPicture)) {
            throw new ProblemException(Problem.error("the three points in the picture lie on one line; spread them"));
        }
        if (isFlat(onMap)) {
            throw new ProblemException(Problem.error("the three points on the map lie on one line; spread them"));
        }
        Corners from = new Corners(inPicture.get(0), inPicture.get(1), inPicture.get(2));
        Corners to = new Corners(onMap.get(0), onMap.get(1), onMap.get(2));
        return new Corners(
                to.toMap(from.toPicture(new Point(0, 0))),
                to.toMap(from.toPicture(new Point(1, 0))),
                to.toMap(from.toPicture(new Point(0, 1))));
    }

    private static boolean isFlat(List<Point> three) {
        Corners triangle = new Corners(three.get(0), three.get(1), three.get(2));
        double longest = Math.max(triangle.width(), triangle.height());
        return Math.abs(triangle.signedArea()) <= FLATTEST * longest * longest;
    }

    /** Along the upper edge, from left to right. */
    public Point across() {
        return new Point(upperRight.x() - upperLeft.x(), upperRight.y() - upperLeft.y());
    }

    /** Along the left edge, from top to bottom. */
    public Point down() {
        return new Point(lowerLeft.x() - upperLeft.x(), lowerLeft.y() - upperLeft.y());
    }

    public double width() {
        return Math.hypot(across().x(), across().y());
    }

    public double height() {
        return Math.hypot(down().x(), down().y());
    }

    private double signedArea() {
        return across().x() * down().y() - across().y() * down().x();
    }

    /** Whether there is anything to draw. */
    public boolean hasArea() {
        return Double.isFinite(signedArea()) && signedArea() != 0;
    }

    public Point toMap(Point inPicture) {
        return new Point(
                upperLeft.x() + inPicture.x() * across().x() + inPicture.y() * down().x(),
                upperLeft.y() + inPicture.x() * across().y() + inPicture.y() * down().y());
    }

    public Point toPicture(Point onMap) {
        double x = onMap.x() - upperLeft.x();
        double y = onMap.y() - upperLeft.y();
        return new Point(
                (x * down().y() - y * down().x()) / signedArea(), (y * across().x() - x * across().y()) / signedArea());
    }

    public List<Point> allFour() {
        return List.of(upperLeft, upperRight, toMap(new Point(1, 1)), lowerLeft);
    }

    /** Of the upper edge, in degrees anticlockwise from east. */
    public double rotation() {
        return Math.toDegrees(Math.atan2(across().y(), across().x()));
    }

    /** Turned around the middle, until it has this {@link #rotation}. */
    public Corners turnedTo(double degrees) {
        Point middle = toMap(new Point(0.5, 0.5));
        double angle = Math.toRadians(degrees - rotation());
        return moved(corner -> {
            double x = corner.x() - middle.x();
            double y = corner.y() - middle.y();
            return new Point(
                    middle.x() + x * Math.cos(angle) - y * Math.sin(angle),
                    middle.y() + x * Math.sin(angle) + y * Math.cos(angle));
        });
    }

    public Corners moved(UnaryOperator<Point> move) {
        return new Corners(move.apply(upperLeft), move.apply(upperRight), move.apply(lowerLeft));
    }
}
