package org.waterloop.quality;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.Network;

/**
 * The nodes from upstream to downstream at some flows, each with its links sorted by what they do. Going through such a list is
 * much faster than finding out at each link which way its water flows, which the processor cannot guess. It is immutable.
 */
final class Itinerary {
    /** The place of each node. */
    final int[] rank;

    /** Three numbers for each place: the node, and where its inlets and its outlets start among the entries. */
    final int[] places;

    /** Inlets are links that bring water or may stand still; outlets are the later places that get water. */
    final int[] entries;

    /** The links that bring water to an earlier place: trickles, and those at which a loop was cut. */
    final int[] backward;

    Itinerary(Network network, int[] order, float[] flows) {
        rank = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            rank[order[place]] = place;
        }
        places = new int[3 * order.length + 2];
        int[] found = new int[4 * flows.length];
        IntStream.Builder against = IntStream.builder();
        int count = 0;
        for (int place = 0; place < order.length; place++) {
            int node = order[place];
            places[3 * place] = node;
            places[3 * place + 1] = count;
            for (int number = 0; number < network.degree(node); number++) {
                int link = network.linkAt(node, number);
                if (leaving(network, flows, link, node) < FlowOrder.STAGNANT) {
                    found[count++] = link;
                }
            }
            places[3 * place + 2] = count;
            for (int number = 0; number < network.degree(node); number++) {
                int link = network.linkAt(node, number);
                int downstream = rank[network.otherEnd(link, node)];
                if (leaving(network, flows, link, node) > 0 && downstream > place) {
                    found[count++] = downstream;
                } else if (leaving(network, flows, link, node) > 0) {
                    against.add(link);
                }
            }
        }
        places[3 * order.length + 1] = count;
        entries = Arrays.copyOf(found, count);
        backward = against.build().toArray();
    }

    private static float leaving(Network network, float[] flows, int link, int node) {
        return network.from(link) == node ? flows[link] : -flows[link];
    }

    int node(int place) {
        return places[3 * place];
    }

    int firstInlet(int place) {
        return places[3 * place + 1];
    }

    int firstOutlet(int place) {
        return places[3 * place + 2];
    }
}
