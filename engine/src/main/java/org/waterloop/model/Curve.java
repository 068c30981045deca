package org.waterloop.model;

import java.util.List;

/** A relation between two quantities; its {@link Table} says which. */
public record Curve(String id, Shape shape, Remarks remarks) implements Element {
    public static Curve of(String id, Shape shape) {
        return new Curve(id, shape, Remarks.NONE);
    }

    /** Straight lines between the points. */
    public static Curve through(String id, Point... points) {
        return of(id, new Polyline(List.of(points)));
    }

    @Override
    public Curve withId(String id) {
        return new Curve(id, shape, remarks);
    }

    public Curve withShape(Shape shape) {
        return new Curve(id, shape, remarks);
    }

    @Override
    public Curve withRemarks(Remarks remarks) {
        return new Curve(id, shape, remarks);
    }

    /** The ways in which a curve can be given. */
    public sealed interface Shape {}

    /** Straight lines between points with rising x. */
    public record Polyline(List<Point> points) implements Shape {
        public Polyline {
            points = List.copyOf(points);
        }
    }

    /** A pump curve a - b Q^c, through one duty point, or through three points of which the first has no flow. */
    public record PowerLaw(List<Point> points) implements Shape {
        public PowerLaw {
            points = List.copyOf(points);
        }
    }

    /** Parabolas for rising ranges of flow; they need not meet exactly. */
    public record Formula(List<Piece> pieces) implements Shape {
        public Formula {
            pieces = List.copyOf(pieces);
        }
    }

    /** The head a Q² + b Q + c for flows between two bounds. */
    public record Piece(double fromFlow, double toFlow, double a, double b, double c) {
        public double headAt(double flow) {
            return (a * flow + b) * flow + c;
        }
    }

    /**
     * A tank's volume (y) against its water level (x).
     *
     * @param aboveDatum whether the levels are heads, or else heights above the tank's elevation
     */
    public record Storage(List<Point> points, boolean aboveDatum) implements Shape {
        public Storage {
            points = List.copyOf(points);
        }
    }
}
