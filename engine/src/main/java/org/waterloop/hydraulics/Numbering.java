package org.waterloop.hydraulics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.model.Elements;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Tank;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.sparse.Elimination;

/** Chooses the numbers of a {@link Network}'s nodes and links. All arrays here are in the order of the model. */
final class Numbering {
    final int junctionCount;
    final int unknownCount;
    final int pipeCount;
    final int valveEnd;
    final int[] from;
    final int[] to;
    final int[] nodeIndex;
    final int[] linkIndex;
    final Elimination elimination;

    Numbering(Model model) {
        Elements<Node> nodes = model.nodes();
        Elements<Link> links = model.links();
        from = links.stream().mapToInt(link -> nodes.position(link.from())).toArray();
        to = links.stream().mapToInt(link -> nodes.position(link.to())).toArray();
        junctionCount = (int) nodes.stream().filter(Junction.class::isInstance).count();
        nodeIndex = new int[nodes.size()];
        int junction = 0;
        int tank = junctionCount;
        int reservoir = junctionCount
                + (int) nodes.stream().filter(Tank.class::isInstance).count();
        unknownCount = model.options().get(Options.ACCURATE) ? reservoir : junctionCount;
        for (int node = 0; node < nodeIndex.length; node++) {
            nodeIndex[node] = nodes.get(node) instanceof Junction
                    ? junction++
                    : nodes.get(node) instanceof Tank ? tank++ : reservoir++;
        }
        int[] inner = IntStream.range(0, from.length)
                .filter(link -> Math.max(nodeIndex[from[link]], nodeIndex[to[link]]) < unknownCount)
                .toArray();
        elimination = Elimination.of(
                unknownCount,
                junctionCount,
                Arrays.stream(inner).map(link -> nodeIndex[from[link]]).toArray(),
                Arrays.stream(inner).map(link -> nodeIndex[to[link]]).toArray());
        for (int node = 0; node < nodeIndex.length; node++) {
            if (nodeIndex[node] < junctionCount) {
                nodeIndex[node] = elimination.position(nodeIndex[node]);
            }
        }
        pipeCount = (int) links.stream().filter(link -> group(link) == 0).count();
        valveEnd = (int) links.stream().filter(link -> group(link) <= 1).count();
        linkIndex = numberLinks(links);
    }

    private static int group(Link link) {
        if (link instanceof Pipe) {
            return 0;
        }
        return link instanceof Valve valve && valve.type() != ValveType.GPV ? 1 : 2;
    }

    private int[] numberLinks(List<Link> links) {
        long[] keys = new long[links.size()];
        for (int link = 0; link < keys.length; link++) {
            long firstNode = Math.min(nodeIndex[from[link]], nodeIndex[to[link]]);
            keys[link] = (long) group(links.get(link)) << 61 | firstNode << 32 | link;
        }
        Arrays.sort(keys);
        int[] numbers = new int[keys.length];
        for (int number = 0; number < keys.length; number++) {
            numbers[(int) keys[number]] = number;
        }
        return numbers;
    }
}
