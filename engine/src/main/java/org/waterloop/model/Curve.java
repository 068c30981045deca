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

    /** An efficiency a Q - b Q², through two points. */
    public record Parabola(List<Point> points) implements Shape {
        public Parabola {
            points = List.copyOf(points);
        }

        /** Like the other figures, only for two points at different flows. */
        public double at(double flow) {
            return b() * flow * (lastFlow() - flow);
        }

        /** Where it is back at zero. It is highest halfway. */
        public double lastFlow() {
            return points.get(0).x() + slopeTo(0) / b();
        }

        private double b() {
            return (slopeTo(0) - slopeTo(1))
                    / (points.get(1).x() - points.get(0).x());
        }

        private double slopeTo(int point) {
            return points.get(point).y() / points.get(point).x();
        }
    }

    /**
     * A round tank's diameter (y) against the height above its lowest water level (x). Its wall is straight between the
     * points and upright beyond them. It is empty at that level, or at the first point if that lies lower.
     */
    public record Diameters(List<Point> points) implements Shape {
        public Diameters {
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
