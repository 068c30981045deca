package org.waterloop.hydraulics;

import java.util.Arrays;

/**
 * Which junctions water can reach. Links that have never closed are merged into districts once, so that a change of
 * status costs a walk over the few links between districts, not over the network.
 */
final class Connectivity {
    /**
     * A cut-off or starved zone that wants water is given a head far below any real one, which opens whatever could
     * feed it. A head difference beyond this many metres means that.
     */
    static final double SUCTION_HEAD = 1000;

    private static final int[] NONE = {};

    /** Junctions with no open path to a tank or fixed head. */
    int[] cutOffNodes = NONE;
    /** Open links between them. */
    int[] cutOffLinks = NONE;

    int[] closedLinks = NONE;
    final boolean[] cutOff;
    boolean hasMeteredZone;

    private final State state;
    private final Network network;
    private final Links links;
    private final boolean[] switching;

    /** The links that can be closed. */
    int[] switches = NONE;

    private final int[] district;
    private int districtCount;
    private boolean[] reached = {};
    private DisjointSets zones = new DisjointSets(0);
    private DisjointSets anchors = new DisjointSets(0);
    private boolean outdatedDistricts = true;

    Connectivity(State state, Links links) {
        this.state = state;
        this.links = links;
        network = state.network;
        cutOff = new boolean[network.nodeCount()];
        district = new int[network.nodeCount()];
        switching = new boolean[network.linkCount()];
        for (int link = 0; link < switching.length; link++) {
            switching[link] = links.device(link) != null
                    || !state.state[link].isOpen()
                    || Math.max(network.from[link], network.to[link]) >= network.junctionCount;
        }
    }

    /** Must be called for any link that is told to close. */
    void expectSwitching(int link) {
        outdatedDistricts |= !switching[link];
        switching[link] = true;
    }

    /** Follows the present states, and tells whether other junctions are cut off than before. */
    boolean update() {
        if (outdatedDistricts) {
            formDistricts();
        }
        int source = districtCount;
        zones = new DisjointSets(source + 1);
        anchors = new DisjointSets(source + 1);
        for (int node = network.junctionCount; node < network.nodeCount(); node++) {
            zones.join(district[node], source);
            anchors.join(district[node], source);
        }
        int[] closed = new int[switches.length];
        int closedCount = 0;
        for (int link : switches) {
            if (!state.state[link].isOpen()) {
                closed[closedCount++] = link;
                continue;
            }
            zones.join(district[network.from[link]], district[network.to[link]]);
            if (!links.isRegulating(link)) {
                anchors.join(district[network.from[link]], district[network.to[link]]);
            } else if (state.state[link] == LinkState.ACTIVE && links.device(link) instanceof PressureValve valve) {
                anchors.join(district[valve.heldNode()], source);
            }
        }
        closedLinks = Arrays.copyOf(closed, closedCount);
        boolean[] before = reached;
        reached = new boolean[districtCount];
        hasMeteredZone = false;
        for (int each = 0; each < districtCount; each++) {
            reached[each] = zones.together(each, source);
            hasMeteredZone |= reached[each] && !anchors.together(each, source);
        }
        boolean changed = !Arrays.equals(before, reached);
        if (changed) {
            listCutOffNodes();
        }
        listCutOffLinks();
        return changed;
    }

    private void formDistricts() {
        DisjointSets merged = new DisjointSets(district.length);
        for (int link = 0; link < switching.length; link++) {
            if (!switching[link]) {
                merged.join(network.from[link], network.to[link]);
            }
        }
        districtCount = 0;
        for (int node = 0; node < district.length; node++) {
            district[node] = merged.find(node) == node ? districtCount++ : -1;
        }
        for (int node = 0; node < district.length; node++) {
            district[node] = district[merged.find(node)];
        }
        switches = marked(switching);
        reached = new boolean[0];
        outdatedDistricts = false;
    }

    private void listCutOffNodes() {
        for (int node = 0; node < cutOff.length; node++) {
            cutOff[node] = !reached[district[node]];
        }
        cutOffNodes = marked(cutOff);
    }

    private static int[] marked(boolean[] marks) {
        int[] found = new int[marks.length + 1];
        int count = 0;
        for (int index = 0; index < marks.length; index++) {
            found[count] = index;
            count += marks[index] ? 1 : 0;
        }
        return Arrays.copyOf(found, count);
    }

    private void listCutOffLinks() {
        int[] found = NONE;
        int count = 0;
        for (int node : cutOffNodes) {
            for (int number = 0; number < network.degree(node); number++) {
                int link = network.linkAt(node, number);
                if (network.from[link] == node && state.state[link].isOpen()) {
                    found = count < found.length ? found : Arrays.copyOf(found, cutOffNodes.length + 2 * count);
                    found[count++] = link;
                }
            }
        }
        cutOffLinks = Arrays.copyOf(found, count);
    }

    /** Whether the node is reached only through valves that fix their flow, so that nothing sets its head. */
    boolean isMetered(int node) {
        return !cutOff[node] && !anchors.together(district[node], districtCount);
    }

    /** A number shared by the nodes of one cut-off zone, or of one metered zone. */
    int zone(int node) {
        return cutOff[node] ? zones.find(district[node]) : anchors.find(district[node]);
    }
}
