package org.waterloop.hydraulics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Keeps water from appearing or vanishing in zones that cannot balance, and names those zones. */
final class Shortages {
    private final State state;
    private final Network network;
    private final Links links;
    private final Connectivity connectivity;
    private final Outflows outflows;
    private final Statuses statuses;
    private List<Shortage> cutOffZones = List.of();
    private int listedRevision = -1;

    Shortages(State state, Links links, Connectivity connectivity, Outflows outflows, Statuses statuses) {
        this.state = state;
        this.links = links;
        this.connectivity = connectivity;
        this.outflows = outflows;
        this.statuses = statuses;
        network = state.network;
    }

    /**
     * A metered zone that asks more than its valves pass is rationed. One that still cannot balance, as when it has
     * more inflow than they let out, forces a valve open. Tells whether anything changed.
     */
    boolean relieve() {
        for (Regulator regulator : links.regulating()) {
            int fed = regulator instanceof FloatValve valve
                    ? network.otherEnd(valve.link(), valve.tank())
                    : network.to[regulator.link()];
            if (connectivity.isMetered(fed) && ration(connectivity.zone(fed))) {
                return true;
            }
        }
        for (Regulator regulator : links.regulating()) {
            int link = regulator.link();
            int behind =
                    regulator instanceof FloatValve valve ? network.otherEnd(link, valve.tank()) : network.from[link];
            if (connectivity.isMetered(behind)
                    && state.head[behind] - state.head[network.otherEnd(link, behind)] > Connectivity.SUCTION_HEAD
                    && outflows.unsettled() < 0) {
                statuses.hold(
                        link, regulator instanceof FloatValve ? LinkState.BLOCKED_BY_TANK : LinkState.SHORT_OF_SETTING);
                return true;
            }
        }
        return false;
    }

    private boolean ration(int zone) {
        int[] members = IntStream.range(0, network.junctionCount)
                .filter(node -> connectivity.isMetered(node) && connectivity.zone(node) == zone)
                .toArray();
        boolean changed = false;
        if (Arrays.stream(members)
                .anyMatch(node -> state.demand[node] > 0 && state.head[node] < network.elevation[node])) {
            for (int node : members) {
                changed |= outflows.consumption.ration(node);
            }
        }
        return changed;
    }

    List<Shortage> list() {
        if (listedRevision != state.revision) {
            listedRevision = state.revision;
            cutOffZones = zones(Shortage.Kind.CUT_OFF, connectivity.cutOffNodes, connectivity.closedLinks);
        }
        int[] starved = outflows.consumption.starved();
        if (starved.length == 0) {
            return cutOffZones;
        }
        List<Shortage> shortages = new ArrayList<>(cutOffZones);
        shortages.addAll(zones(
                Shortage.Kind.STARVED,
                starved,
                Arrays.stream(links.regulating()).mapToInt(Device::link).toArray()));
        return shortages;
    }

    private List<Shortage> zones(Shortage.Kind kind, int[] nodes, int[] borders) {
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int node : nodes) {
            members.computeIfAbsent(connectivity.zone(node), unused -> new ArrayList<>())
                    .add(node);
        }
        Map<Integer, List<Integer>> causes = new HashMap<>();
        for (int link : borders) {
            int upstream = zoneOf(kind, network.from[link]);
            int downstream = zoneOf(kind, network.to[link]);
            for (int zone : new int[] {state.state[link] == LinkState.ACTIVE ? -1 : upstream, downstream}) {
                if (members.containsKey(zone) && upstream != downstream) {
                    causes.computeIfAbsent(zone, unused -> new ArrayList<>()).add(link);
                }
            }
        }
        List<Shortage> zones = new ArrayList<>();
        members.forEach((zone, within) -> zones.add(new Shortage(kind, within, causes.getOrDefault(zone, List.of()))));
        return List.copyOf(zones);
    }

    private int zoneOf(Shortage.Kind kind, int node) {
        return connectivity.cutOff[node] == (kind == Shortage.Kind.CUT_OFF) ? connectivity.zone(node) : -1;
    }
}
