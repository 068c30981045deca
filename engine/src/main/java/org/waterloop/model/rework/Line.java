package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Route;

/** Straight stretches through one or more points on the map. */
public record Line(List<Point> points) {
    public Line {
        points = List.copyOf(points);
    }

    /**
     * A point on a line.
     *
     * @param segment the index of the last of the line's points before it
     * @param along its distance from the start, over the line
     */
    public record Foot(Point point, int segment, double along) {}

    public static Line between(Point start, List<Point> vertices, Point end) {
        List<Point> points = new ArrayList<>(List.of(start));
        points.addAll(vertices);
        points.add(end);
        return new Line(points);
    }

    /** Empty unless both nodes are on the map. */
    public static Optional<Line> of(Route route, Model model) {
        Optional<Point> end = model.nodes().find(route.to()).map(Node::position);
        return model.nodes()
                .find(route.from())
                .map(Node::position)
                .flatMap(start -> end.map(last -> between(start, route.vertices(), last)));
    }

    /** In the map's units. */
    public double length() {
        double length = 0;
        for (int index = 1; index < points.size(); index++) {
            length += points.get(index - 1).distanceTo(points.get(index));
        }
        return length;
    }

    public Foot nearestTo(Point place) {
        Foot nearest = new Foot(points.get(0), 0, 0);
        double passed = 0;
        for (int segment = 0; segment < points.size() - 1; segment++) {
            Point start = points.get(segment);
            Point end = points.get(segment + 1);
            double east = end.x() - start.x();
            double north = end.y() - start.y();
            double length = start.distanceTo(end);
            double projected = (place.x() - start.x()) * east + (place.y() - start.y()) * north;
            double share = length == 0 ? 0 : Math.max(0, Math.min(1, projected / (length * length)));
            Point point = new Point(start.x() + share * east, start.y() + share * north);
            if (point.distanceTo(place) < nearest.point().distanceTo(place)) {
                nearest = new Foot(point, segment, passed + share * length);
            }
            passed += length;
        }
        return nearest;
    }
}
