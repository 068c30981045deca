package org.waterloop.model.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waterloop.model.Model;

/** Which nodes of a model are joined by a link, by their positions. Links to nodes that do not exist are left out. */
final class Neighbours {
    private final List<List<Integer>> around = new ArrayList<>();

    private final int[] starts;
    private final int[] ends;

    Neighbours(Model model) {
        for (int node = 0; node < model.nodes().size(); node++) {
            around.add(new ArrayList<>(3));
        }
        starts = model.links().stream()
                .mapToInt(link -> model.nodes().position(link.from()))
                .toArray();
        ends = model.links().stream()
                .mapToInt(link -> model.nodes().position(link.to()))
                .toArray();
        for (int link = 0; link < starts.length; link++) {
            int from = starts[link];
            int to = ends[link];
            if (from >= 0 && to >= 0) {
                around.get(from).add(to);
                around.get(to).add(from);
            }
        }
    }

    /** The first node of a link, or -1. */
    int start(int link) {
        return starts[link];
    }

    int end(int link) {
        return ends[link];
    }

    int degree(int node) {
        return around.get(node).size();
    }

    /** The node itself, and those that it reaches over at most so many links. */
    Set<Integer> within(int node, int links) {
        Set<Integer> reached = new HashSet<>(List.of(node));
        for (int step = 0; step < links; step++) {
            reached.addAll(reached.stream()
                    .flatMap(known -> around.get(known).stream())
                    .toList());
        }
        return reached;
    }

    /** The groups of nodes that hang together, each starting with its first node. */
    List<List<Integer>> parts() {
        List<List<Integer>> parts = new ArrayList<>();
        boolean[] seen = new boolean[around.size()];
        for (int first = 0; first < seen.length; first++) {
            if (!seen[first]) {
                seen[first] = true;
                parts.add(spread(first, seen));
            }
        }
        return parts;
    }

    private List<Integer> spread(int first, boolean[] seen) {
        List<Integer> part = new ArrayList<>(List.of(first));
        for (int done = 0; done < part.size(); done++) {
            for (int other : around.get(part.get(done))) {
                if (!seen[other]) {
                    seen[other] = true;
                    part.add(other);
                }
            }
        }
        return part;
    }
}
