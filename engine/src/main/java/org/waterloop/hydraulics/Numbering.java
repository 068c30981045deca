package org.waterloop.hydraulics;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Elements;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Tank;
import org.waterloop.sparse.Elimination;

/** Chooses the numbers of a {@link Network}'s nodes and links. All arrays here are in the order of the model. */
final class Numbering {
    /** The groups of links in their order, which keeps together both the pipes and the links of the core. */
    private static final int FOLDED_PIPES = 0;

    private static final int PIPES = 1;
    private static final int OTHERS = 2;
    private static final int FOLDED_VALVES = 3;

    final int junctionCount;
    final int unknownCount;
    final int firstCoreLink;
    final int pipeCount;
    final int coreLinkEnd;
    final int[] from;
    final int[] to;
    final int[] nodeIndex;
    final int[] linkIndex;
    final Streets streets;
    final Ordering ordering;
    final Elimination elimination;

    /** An order of elimination with the graph that it was found for, so that a network of the same shape can share it. */
    @SuppressWarnings("ArrayRecordComponent") // Nobody changes them.
    record Ordering(int size, int[] stages, int[] starts, int[] ends, Elimination elimination) {
        static Ordering of(int size, int[] stages, int[] starts, int[] ends, @Nullable Ordering earlier) {
            return earlier != null
                            && earlier.size == size
                            && Arrays.equals(earlier.stages, stages)
                            && Arrays.equals(earlier.starts, starts)
                            && Arrays.equals(earlier.ends, ends)
                    ? earlier
                    : new Ordering(size, stages, starts, ends, Elimination.of(size, stages, starts, ends));
        }
    }

    Numbering(Model model, @Nullable Ordering earlier) {
        Elements<Node> nodes = model.nodes();
        Elements<Link> links = model.links();
        from = new int[links.size()];
        to = new int[from.length];
        for (int link = 0; link < from.length; link++) {
            from[link] = nodes.position(links.get(link).from());
            to[link] = nodes.position(links.get(link).to());
        }
        streets = new Streets(model, from, to);
        nodeIndex = new int[nodes.size()];
        Arrays.fill(nodeIndex, -1);
        for (int index = 0; index < streets.count; index++) {
            nodeIndex[streets.nodes[index]] = index;
        }
        junctionCount = number(nodes, Junction.class, streets.count);
        int tankEnd = number(nodes, Tank.class, junctionCount);
        number(nodes, Reservoir.class, tankEnd);
        unknownCount = model.options().get(Options.ACCURATE) ? tankEnd : junctionCount;
        ordering = order(earlier);
        elimination = ordering.elimination();
        for (int node = 0; node < nodeIndex.length; node++) {
            if (nodeIndex[node] < junctionCount) {
                nodeIndex[node] = elimination.position(nodeIndex[node]);
            }
        }
        int[] ends = new int[FOLDED_VALVES + 1];
        linkIndex = numberLinks(links, ends);
        firstCoreLink = ends[FOLDED_PIPES];
        pipeCount = ends[PIPES];
        coreLinkEnd = ends[OTHERS];
    }

    private int number(List<Node> nodes, Class<? extends Node> kind, int first) {
        int next = first;
        for (int node = 0; node < nodeIndex.length; node++) {
            if (nodeIndex[node] < 0 && kind.isInstance(nodes.get(node))) {
                nodeIndex[node] = next++;
            }
        }
        return next;
    }

    private Ordering order(@Nullable Ordering earlier) {
        int[] starts = new int[from.length];
        int[] ends = new int[from.length];
        int count = 0;
        for (int link = 0; link < from.length; link++) {
            starts[count] = nodeIndex[from[link]];
            ends[count] = nodeIndex[to[link]];
            count += Math.max(starts[count], ends[count]) < unknownCount ? 1 : 0;
        }
        return Ordering.of(
                unknownCount,
                new int[] {streets.branchCount, streets.count, junctionCount},
                Arrays.copyOf(starts, count),
                Arrays.copyOf(ends, count),
                earlier);
    }

    /** By group and then by first node, so that the iteration walks through memory. Also gives where each group ends. */
    private int[] numberLinks(List<Link> links, int[] ends) {
        int[] keys = new int[from.length];
        int[] free = new int[ends.length * nodeIndex.length + 1];
        for (int link = 0; link < keys.length; link++) {
            boolean folded = streets.taken[link];
            int group = links.get(link) instanceof Pipe
                    ? (folded ? FOLDED_PIPES : PIPES)
                    : (folded ? FOLDED_VALVES : OTHERS);
            keys[link] = group * nodeIndex.length + Math.min(nodeIndex[from[link]], nodeIndex[to[link]]);
            free[keys[link] + 1]++;
        }
        for (int key = 1; key < free.length; key++) {
            free[key] += free[key - 1];
        }
        for (int group = 0; group < ends.length; group++) {
            ends[group] = free[(group + 1) * nodeIndex.length];
        }
        for (int link = 0; link < keys.length; link++) {
            keys[link] = free[keys[link]]++;
        }
        return keys;
    }
}
