package org.waterloop.figures.geometry;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Link;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/**
 * Finds the nodes and links at a place on the map. It looks at each in turn, which takes far less than a frame for the
 * largest networks, so there is no index to rebuild after an edit.
 */
public record Picker(NetworkShape shape) {
    /** How far an element is from a place: its dot or symbol, if it has one, and its nearest part. */
    private record Near(ElementId id, double toPoint, double toAnyPart) {}

    /** What a click at this place means: the nearest node or symbol within reach, or else the nearest line. */
    public Optional<ElementId> nearest(Point place, double reach) {
        List<Near> near = around(place, reach);
        // Where nodes are dense they must leave room to hit the pipes between them.
        double pointReach = Math.min(reach, Math.max(reach / 2, shape.typicalLength() / 4));
        return closest(near, Near::toPoint, pointReach).or(() -> closest(near, Near::toAnyPart, reach));
    }

    /** The nearest line within reach, also where a node is nearer. */
    public Optional<ElementId> nearestLink(Point place, double reach) {
        List<Near> links = around(place, reach).stream()
                .filter(near -> near.id().table().equals(Table.LINKS))
                .toList();
        return closest(links, Near::toAnyPart, reach);
    }

    private List<Near> around(Point place, double reach) {
        Extent box = Extent.at(place).grownBy(reach);
        List<Near> near = new ArrayList<>();
        for (Node node : shape.model().nodes()) {
            Point position = node.position();
            if (position != null && box.contains(position)) {
                near.add(new Near(ElementId.node(node.id()), position.distanceTo(place), position.distanceTo(place)));
            }
        }
        Elements<Link> links = shape.model().links();
        for (int index = 0; index < links.size(); index++) {
            Course course = shape.course(index);
            if (course != null && course.extent().touches(box)) {
                double toSymbol = links.get(index) instanceof Pipe
                        ? Double.POSITIVE_INFINITY
                        : course.middle().point().distanceTo(place);
                near.add(new Near(ElementId.link(links.get(index).id()), toSymbol, course.distanceTo(place)));
            }
        }
        return near;
    }

    /** The nodes, and then the links, whose points are all inside the outline. */
    public List<ElementId> inside(List<Point> corners) {
        Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        outline.moveTo(corners.get(0).x(), corners.get(0).y());
        corners.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
        Predicate<Point> inside = point -> outline.contains(point.x(), point.y());
        List<ElementId> found = new ArrayList<>();
        for (Node node : shape.model().nodes()) {
            Point position = node.position();
            if (position != null && inside.test(position)) {
                found.add(ElementId.node(node.id()));
            }
        }
        Elements<Link> links = shape.model().links();
        for (int index = 0; index < links.size(); index++) {
            Course course = shape.course(index);
            if (course != null && course.points().stream().allMatch(inside)) {
                found.add(ElementId.link(links.get(index).id()));
            }
        }
        return found;
    }

    /** Of equals the first wins, which is a node if there is one. */
    private static Optional<ElementId> closest(List<Near> items, ToDoubleFunction<Near> distance, double reach) {
        return items.stream()
                .filter(item -> distance.applyAsDouble(item) <= reach)
                .min(Comparator.comparingDouble(distance))
                .map(Near::id);
    }
}
