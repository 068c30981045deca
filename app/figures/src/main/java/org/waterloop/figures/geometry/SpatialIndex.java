package org.waterloop.figures.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;

/** Finds the nodes and links near a place on the map. */
public final class SpatialIndex {
    private final NetworkShape shape;
    private final STRtree tree = new STRtree();

    /** A node has no course. The point is where the node, or the symbol of a link, is drawn. */
    private record Item(
            ElementId id, @Nullable Point point, @Nullable Course course) {}

    public SpatialIndex(NetworkShape shape) {
        this.shape = shape;
        Model model = shape.model();
        for (int node = 0; node < model.nodes().size(); node++) {
            Point position = shape.position(node);
            if (position != null) {
                tree.insert(
                        envelope(Extent.at(position)),
                        new Item(ElementId.node(model.nodes().get(node).id()), position, null));
            }
        }
        for (int index = 0; index < model.links().size(); index++) {
            Link link = model.links().get(index);
            Course course = shape.course(index);
            if (course != null) {
                Point symbol = link instanceof Pipe ? null : course.middle().point();
                tree.insert(envelope(course.extent()), new Item(ElementId.link(link.id()), symbol, course));
            }
        }
    }

    /** What a click at this place means: the nearest node or symbol within reach, or else the nearest line. */
    public Optional<ElementId> nearest(Point place, double reach) {
        List<Item> near = new ArrayList<>();
        tree.query(envelope(Extent.at(place).grownBy(reach)), item -> near.add((Item) item));
        // Where nodes are dense they must leave room to hit the pipes between them.
        double pointReach = Math.min(reach, Math.max(reach / 2, shape.typicalLength() / 4));
        ToDoubleFunction<Item> toPoint = item ->
                item.point() == null ? Double.POSITIVE_INFINITY : item.point().distanceTo(place);
        ToDoubleFunction<Item> toAnyPart = item -> item.course() == null
                ? toPoint.applyAsDouble(item)
                : item.course().distanceTo(place);
        return closest(near, toPoint, pointReach).or(() -> closest(near, toAnyPart, reach));
    }

    private static Optional<ElementId> closest(List<Item> items, ToDoubleFunction<Item> distance, double reach) {
        return items.stream()
                .filter(item -> distance.applyAsDouble(item) <= reach)
                .min(Comparator.comparingDouble(distance).thenComparing(item -> item.course() != null))
                .map(Item::id);
    }

    private static Envelope envelope(Extent extent) {
        return new Envelope(extent.west(), extent.east(), extent.south(), extent.north());
    }
}
