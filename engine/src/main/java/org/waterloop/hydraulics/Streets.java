package org.waterloop.hydraulics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.waterloop.model.Action;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/**
 * Finds the parts of a model that need no place in the linear system while their demands are fixed: dead-end branches,
 * whose flows follow from the demands, and chains of links in series, which have one unknown flow each. All is given by
 * positions in the model.
 */
final class Streets {
    /** The nodes of branches, each before the one that feeds it, and then those within chains. */
    final int[] nodes;

    final int branchCount;
    final int count;

    /** For each node of a branch, by its position, the link that feeds it. */
    final int[] feed;

    /** Shortest first, so that the processor guesses right where each ends. */
    final List<Chain> chains = new ArrayList<>();

    /** The links of branches and chains. */
    final boolean[] taken;

    private final int[] from;
    private final int[] to;
    private final Incidence incidence;
    private final boolean[] pinned;
    private final int[] degree;
    private int found;

    /** Links in series, from a node on. */
    @SuppressWarnings("ArrayRecordComponent") // Nobody changes it.
    record Chain(int start, int[] links) {}

    Streets(Model model, int[] from, int[] to) {
        this.from = from;
        this.to = to;
        nodes = new int[model.nodes().size()];
        incidence = new Incidence(nodes.length, from, to);
        pinned = new boolean[nodes.length];
        degree = new int[nodes.length];
        feed = new int[nodes.length];
        taken = new boolean[from.length];
        pin(model);
        for (int node = 0; node < nodes.length; node++) {
            strip(node);
        }
        branchCount = found;
        for (int node = 0; node < nodes.length; node++) {
            followChainsFrom(node);
        }
        count = found;
        chains.sort(Comparator.comparingInt(chain -> chain.links().length));
    }

    /** Tanks and pressure valves read the flows in all links at their nodes, so the nodes beyond those stay too. */
    private void pin(Model model) {
        for (int node = 0; node < nodes.length; node++) {
            pinNode(node, model.nodes().get(node));
        }
        for (int link = 0; link < from.length; link++) {
            pinLink(link, model.links().get(link));
        }

        for (ChangeSituation situation : model.all(Table.SITUATIONS)) {
            situation.values().stream()
                    .filter(value -> value.kind().targets(Table.LINKS))
                    .forEach(value -> pinEnds(model.links().position(value.target())));
        }
        for (Action action : model.actions()) {
            if (!(action instanceof Action.SetHead)) {
                pinEnds(model.links().position(action.target().name()));
            }
        }
    }

    private void pinNode(int node, Node element) {
        degree[node] = incidence.degree(node);
        if (element instanceof Junction junction) {
            pinned[node] |= junction.emitter() > 0;
        } else {
            pinAround(node);
        }
    }

    private void pinLink(int link, Link element) {
        boolean plain = element instanceof Pipe pipe
                ? !pipe.checkValve()
                        && pipe.cracks().area() == 0
                        && pipe.cracks().expansion() == 0
                : element instanceof Valve valve && valve.type() == ValveType.TCV;
        if (!plain || element.status() == LinkStatus.CLOSED) {
            pinEnds(link);
        }
        if (element instanceof Valve valve && valve.type().holdsPressure()) {
            pinAround(valve.type() == ValveType.PRV ? to[link] : from[link]);
        }
    }

    private void pinAround(int node) {
        pinned[node] = true;
        for (int number = 0; number < incidence.degree(node); number++) {
            pinEnds(incidence.linkAt(node, number));
        }
    }

    private void pinEnds(int link) {
        pinned[from[link]] = true;
        pinned[to[link]] = true;
    }

    private int freeLinkAt(int node) {
        int number = 0;
        while (taken[incidence.linkAt(node, number)]) {
            number++;
        }
        return incidence.linkAt(node, number);
    }

    private void strip(int leaf) {
        for (int node = leaf; degree[node] == 1 && !pinned[node]; ) {
            int link = freeLinkAt(node);
            taken[link] = true;
            feed[node] = link;
            nodes[found++] = node;
            degree[node] = 0;
            node = from[link] + to[link] - node;
            degree[node]--;
        }
    }

    private boolean isInSeries(int node) {
        return degree[node] == 2 && !pinned[node];
    }

    private void followChainsFrom(int start) {
        for (int number = 0; !isInSeries(start) && number < incidence.degree(start); number++) {
            int link = incidence.linkAt(start, number);
            if (!taken[link] && isInSeries(from[link] + to[link] - start)) {
                chains.add(follow(start, link));
            }
        }
    }

    private Chain follow(int start, int first) {
        int[] links = {first, 0, 0, 0};
        int length = 1;
        taken[first] = true;
        for (int node = from[first] + to[first] - start; isInSeries(node); ) {
            int link = freeLinkAt(node);
            taken[link] = true;
            nodes[found++] = node;
            links = length == links.length ? Arrays.copyOf(links, 2 * length) : links;
            links[length++] = link;
            node = from[link] + to[link] - node;
        }
        return new Chain(start, Arrays.copyOf(links, length));
    }
}
