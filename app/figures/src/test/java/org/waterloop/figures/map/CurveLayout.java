package org.waterloop.figures.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/**
 * Gives coordinates to a network that has none. The nodes are strung along a Hilbert curve in the order of a
 * depth-first walk, so that the network fills the page. The links that close loops then cross the whole page, as no
 * real pipe does, so neighbours are drawn together until the average link is as long as the nodes lie apart.
 */
final class CurveLayout {
    private static final int SIDE = 1 << 10;
    private static final double WIDE = 1.55;
    private static final int MOST_ROUNDS = 200;

    private CurveLayout() {}

    static Model of(Model model) {
        Map<String, List<String>> neighbours = new HashMap<>();
        for (Link link : model.links()) {
            neighbours.computeIfAbsent(link.from(), unused -> new ArrayList<>()).add(link.to());
            neighbours.computeIfAbsent(link.to(), unused -> new ArrayList<>()).add(link.from());
        }
        Map<String, Point> places = new HashMap<>();
        Deque<String> waiting =
                new ArrayDeque<>(model.nodes().stream().map(Node::id).toList());
        while (!waiting.isEmpty()) {
            String node = waiting.pop();
            if (!places.containsKey(node)) {
                places.put(node, onCurve((int)
                        ((long) places.size() * SIDE * SIDE / model.nodes().size())));
                neighbours.getOrDefault(node, List.of()).forEach(waiting::push);
            }
        }
        double spacing = SIDE * Math.sqrt(WIDE / model.nodes().size());
        for (int round = 0; round < MOST_ROUNDS && averageLength(model, places) > spacing; round++) {
            neighbours.forEach((node, around) -> places.put(
                    node,
                    towards(places.get(node), around.stream().map(places::get).toList())));
        }
        return model.withAll(
                Table.NODES,
                model.nodes().stream()
                        .map(node -> node.withPosition(places.get(node.id())))
                        .toList());
    }

    private static double averageLength(Model model, Map<String, Point> places) {
        return model.links().stream()
                .mapToDouble(link -> places.get(link.from()).distanceTo(places.get(link.to())))
                .average()
                .orElse(0);
    }

    /** The mean of a place and those around it. */
    private static Point towards(Point place, List<Point> around) {
        double x = place.x();
        double y = place.y();
        for (Point other : around) {
            x += other.x();
            y += other.y();
        }
        return new Point(x / (around.size() + 1), y / (around.size() + 1));
    }

    /** Each pair of bits picks a quarter, into which the curve so far is turned and moved. */
    private static Point onCurve(int distance) {
        Point place = new Point(0, 0);
        for (int side = 1; side < SIDE; side *= 2) {
            place = switch (distance / (side * side) % 4) {
                case 0 -> new Point(place.y(), place.x());
                case 1 -> new Point(place.x(), place.y() + side);
                case 2 -> new Point(place.x() + side, place.y() + side);
                default -> new Point(2 * side - 1 - place.y(), side - 1 - place.x());
            };
        }
        return new Point(WIDE * place.x(), place.y());
    }
}
