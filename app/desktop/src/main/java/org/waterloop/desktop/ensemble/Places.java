package org.waterloop.desktop.ensemble;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.model.Point;

/** Where the nodes of a database are on the map. */
final class Places {
    private static final double SPACING = 100;

    private Places() {}

    static Optional<Point> of(float x, float y) {
        return Math.abs(x) < ErdNetwork.MISSING && Math.abs(y) < ErdNetwork.MISSING
                ? Optional.of(new Point(CarriedNetwork.tidy(x), CarriedNetwork.tidy(y)))
                : Optional.empty();
    }

    /** For each node. A network without any coordinates gets a diagram, so that its cases can still be seen. */
    static List<Optional<Point>> of(ErdNetwork network) {
        List<Optional<Point>> stored =
                network.nodes().stream().map(node -> of(node.x(), node.y())).toList();
        return stored.stream().anyMatch(Optional::isPresent) ? stored : diagram(network);
    }

    /** In columns, by the number of links to the nearest tank; the first holds what no tank reaches. */
    private static List<Optional<Point>> diagram(ErdNetwork network) {
        int count = network.nodes().size();
        List<List<Integer>> neighbours =
                Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        for (ErdNetwork.Link link : network.links()) {
            neighbours.get(link.from()).add(link.to());
            neighbours.get(link.to()).add(link.from());
        }
        Point[] places = new Point[count];
        Set<Integer> seen = new HashSet<>();
        List<Integer> column = IntStream.range(0, count)
                .filter(node -> network.nodes().get(node).tank())
                .boxed()
                .toList();
        seen.addAll(column);
        for (int depth = 1; !column.isEmpty(); depth++) {
            arrange(column, depth, places);
            List<Integer> next = new ArrayList<>();
            column.forEach(node -> next.addAll(neighbours.get(node)));
            next.removeIf(node -> !seen.add(node));
            column = next;
        }
        arrange(
                IntStream.range(0, count)
                        .filter(node -> !seen.contains(node))
                        .boxed()
                        .toList(),
                0,
                places);
        return Stream.of(places).map(Optional::of).toList();
    }

    private static void arrange(List<Integer> column, int depth, Point[] places) {
        for (int row = 0; row < column.size(); row++) {
            places[column.get(row)] = new Point(depth * SPACING, ((column.size() - 1) / 2.0 - row) * SPACING);
        }
    }
}
