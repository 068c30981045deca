package org.waterloop.study.security;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.References;

/** Which links of a network can be counted on, and which nodes hang on which. It is immutable. */
final class Layout {
    final Network network;

    /** Pipes and throttles that are open both ways all the time, and that no control or rule names. */
    final boolean[] plain;

    /** Links that are closed from the start, with nothing to open them. */
    final boolean[] shut;

    /** In a tree that grows from all tanks and fixed heads, the link to each node and the range of numbers behind it. */
    private final int[] feed;

    private final int[] number;
    private final int[] size;

    Layout(Undisturbed undisturbed) {
        network = undisturbed.network;
        Model model = network.model();
        Set<ElementId> named = new HashSet<>();
        model.controls().forEach(control -> named.addAll(References.in(control)));
        model.rules().forEach(rule -> named.addAll(References.in(rule)));
        plain = new boolean[network.linkCount()];
        shut = new boolean[plain.length];
        for (int link = 0; link < plain.length; link++) {
            Link element = network.link(link);
            if (!(element instanceof Pump) && (named.isEmpty() || !named.contains(ElementId.link(element.id())))) {
                shut[link] = element.status() == LinkStatus.CLOSED;
                plain[link] = onlyLoses(element) && !undisturbed.hindered.get(link);
            }
        }
        feed = new int[network.nodeCount()];
        number = new int[feed.length];
        size = new int[feed.length];
        numberBranches(growTree());
    }

    private static boolean onlyLoses(Link link) {
        return link instanceof Pipe pipe
                ? !pipe.checkValve()
                : link instanceof Valve valve && (valve.type() == ValveType.TCV || valve.type() == ValveType.PCV);
    }

    /** Gives the nodes that the tree reaches, each after the one that feeds it. */
    private int[] growTree() {
        int[] order = new int[feed.length];
        int count = 0;
        Arrays.fill(feed, -1);
        for (int node = network.junctionCount(); node < feed.length; node++) {
            order[count++] = node;
            size[node] = 1;
        }
        for (int index = 0; index < count; index++) {
            int node = order[index];
            for (int each = 0; each < network.degree(node); each++) {
                int link = network.linkAt(node, each);
                int other = network.otherEnd(link, node);
                if (!shut[link] && size[other] == 0) {
                    order[count++] = other;
                    size[other] = 1;
                    feed[other] = link;
                }
            }
        }
        return Arrays.copyOf(order, count);
    }

    private void numberBranches(int[] order) {
        for (int index = order.length - 1; index >= 0 && feed[order[index]] >= 0; index--) {
            size[network.otherEnd(feed[order[index]], order[index])] += size[order[index]];
        }
        int[] free = new int[feed.length];
        int roots = 0;
        for (int node : order) {
            if (feed[node] < 0) {
                number[node] = roots;
                roots += size[node];
            } else {
                int parent = network.otherEnd(feed[node], node);
                number[node] = free[parent];
                free[parent] += size[node];
            }
            free[node] = number[node] + 1;
        }
    }

    /** Adds the junctions that have no path to a tank or fixed head without these links, as far as they lie around a node. */
    void findCutOff(int start, int[] closed, BitSet cutOff) {
        if (cutOff.get(start) || isSurelyFed(start, closed)) {
            return;
        }
        List<Integer> found = new ArrayList<>(List.of(start));
        cutOff.set(start);
        for (int index = 0; index < found.size(); index++) {
            int node = found.get(index);
            for (int each = 0; each < network.degree(node); each++) {
                int link = network.linkAt(node, each);
                int other = network.otherEnd(link, node);
                if (shut[link] || cutOff.get(other) || isAmong(link, closed)) {
                    continue;
                }
                if (isSurelyFed(other, closed)) {
                    found.forEach(cutOff::clear);
                    return;
                }
                cutOff.set(other);
                found.add(other);
            }
        }
    }

    /** The links must be sorted. */
    static boolean isAmong(int link, int[] links) {
        return Arrays.binarySearch(links, link) >= 0;
    }

    private boolean isSurelyFed(int node, int[] closed) {
        for (int link : closed) {
            int behind = feed[network.to(link)] == link ? network.to(link) : network.from(link);
            if (feed[behind] == link
                    && number[node] >= number[behind]
                    && number[node] < number[behind] + size[behind]) {
                return false;
            }
        }
        return size[node] > 0;
    }
}
