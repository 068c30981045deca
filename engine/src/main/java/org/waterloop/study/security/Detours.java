package org.waterloop.study.security;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.Losses;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Reservoir;

/** Finds, for one thread, the way over plain links along which a further flow costs the least head. */
final class Detours {
    private final Layout layout;
    private final Network network;
    private final Losses losses;
    private final int[] reservoirs;

    /** Stands for all fixed heads, which do not move, and so are as one to a change in flows. */
    final int ground;

    private final double[] cost;
    private final int[] via;
    private final int[] searched;
    private int search;

    private record Reach(int node, double cost) implements Comparable<Reach> {
        @Override
        public int compareTo(Reach other) {
            return Double.compare(cost, other.cost);
        }
    }

    Detours(Layout layout, Losses losses) {
        this.layout = layout;
        this.losses = losses;
        network = layout.network;
        ground = network.nodeCount();
        reservoirs = IntStream.range(network.junctionCount(), ground)
                .filter(node -> network.node(node) instanceof Reservoir)
                .toArray();
        cost = new double[ground + 1];
        via = new int[cost.length];
        searched = new int[cost.length];
    }

    /** The node as the search knows it, or -1 for a tank, whose level would not stay. */
    int place(int node) {
        return node < network.junctionCount() ? node : network.node(node) instanceof Reservoir ? ground : -1;
    }

    /** The most head that a link can lose more, in either direction, when its flow changes by no more than this. */
    double extraLoss(int link, float[] flows, double change) {
        double flow = Math.abs(flows[link]);
        return losses.at(link, flow + change) - losses.at(link, flow);
    }

    /** Adds the links of ways from the first place to all the others; false if there is none to some place. */
    boolean join(int[] places, int[] closed, float[] flows, double change, Set<Integer> links) {
        search++;
        PriorityQueue<Reach> waiting = new PriorityQueue<>();
        reach(places[0], -1, 0, waiting);
        int[] wanted = places.clone();
        Arrays.sort(wanted);
        for (int missing = wanted.length; missing > 0; ) {
            Reach next = waiting.poll();
            if (next == null) {
                return false;
            }
            if (next.cost() > cost[next.node()]) {
                continue;
            }
            missing -= Arrays.binarySearch(wanted, next.node()) >= 0 ? 1 : 0;
            for (int node : next.node() == ground ? reservoirs : new int[] {next.node()}) {
                for (int each = 0; each < network.degree(node); each++) {
                    int link = network.linkAt(node, each);
                    int other = place(network.otherEnd(link, node));
                    if (other >= 0 && layout.plain[link] && link != via[next.node()] && !Layout.isAmong(link, closed)) {
                        reach(other, link, next.cost() + Math.max(0, extraLoss(link, flows, change)), waiting);
                    }
                }
            }
        }
        for (int end : places) {
            for (int at = end; via[at] >= 0; ) {
                links.add(via[at]);
                at = place(network.from(via[at])) + place(network.to(via[at])) - at;
            }
        }
        return true;
    }

    private void reach(int node, int link, double total, PriorityQueue<Reach> waiting) {
        if (searched[node] != search || total < cost[node]) {
            searched[node] = search;
            cost[node] = total;
            via[node] = link;
            waiting.add(new Reach(node, total));
        }
    }
}
