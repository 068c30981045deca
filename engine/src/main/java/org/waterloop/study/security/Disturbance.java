package org.waterloop.study.security;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/**
 * What closing some links means to the rest of a network: a part that is cut off, and around it some places where water
 * is left over or wanting. No flow elsewhere changes by more than that water, and no head falls by more than what it would
 * cost to send all of it along one way between those places.
 */
final class Disturbance {
    final BitSet cutOff;

    private final Network network;
    private final Detours detours;
    private final int[] closed;

    /** The ends of the closed links that keep their water. */
    private final int[] places;

    /** For each closed link, the indexes of its start and of its end among the places, or -1. */
    private final int[] starts;

    private final int[] ends;
    private final double[] surplus;

    /** The water that must find another way, and that which the part that is cut off no longer takes, in m³/s. */
    record Water(double rerouted, double freed) {}

    Disturbance(Layout layout, Detours detours, int[] closed) {
        network = layout.network;
        this.detours = detours;
        this.closed = closed;
        cutOff = new BitSet();
        List<Integer> found = new ArrayList<>();
        starts = new int[closed.length];
        ends = new int[closed.length];
        for (int index = 0; index < closed.length; index++) {
            starts[index] = indexOf(network.from(closed[index]), layout, found);
            ends[index] = indexOf(network.to(closed[index]), layout, found);
        }
        places = found.stream().mapToInt(Integer::intValue).toArray();
        surplus = new double[places.length];
    }

    private int indexOf(int node, Layout layout, List<Integer> found) {
        layout.findCutOff(node, closed, cutOff);
        if (cutOff.get(node)) {
            return -1;
        }
        Integer place = detours.place(node);
        if (!found.contains(place)) {
            found.add(place);
        }
        return found.indexOf(place);
    }

    boolean touchesTank() {
        return Arrays.stream(places).anyMatch(place -> place < 0);
    }

    /** Whether the links only lead into the part that is cut off, from one place. Then no head falls. */
    boolean isDeadEnd() {
        return places.length <= 1;
    }

    Water in(Stage stage) {
        Arrays.fill(surplus, 0);
        for (int index = 0; index < closed.length; index++) {
            if (starts[index] >= 0) {
                surplus[starts[index]] += stage.flows[closed[index]];
            }
            if (ends[index] >= 0) {
                surplus[ends[index]] -= stage.flows[closed[index]];
            }
        }
        double over = 0;
        double wanting = 0;
        for (double each : surplus) {
            over += Math.max(0, each);
            wanting += Math.max(0, -each);
        }
        return new Water(Math.max(over, wanting), over - wanting);
    }

    /**
     * The links whose further losses add up to the most that a head can fall, chosen for a stage; empty if there are none.
     *
     * @param valves the pressure valves that share their work with another source. They pass a change in flow on to their free
     *     side without a change in head, so the way from there to a fixed head counts too.
     */
    Optional<int[]> ways(Stage stage, int[] valves) {
        Set<Integer> links = new TreeSet<>();
        double water = in(stage).rerouted();
        boolean found = isDeadEnd() || detours.join(places, closed, stage.flows, water, links);
        List<Integer> all = new ArrayList<>(links);
        for (int index = 0; found && !isDeadEnd() && index < valves.length; index++) {
            int valve = valves[index];
            int free = detours.place(
                    ((Valve) network.link(valve)).type() == ValveType.PRV ? network.from(valve) : network.to(valve));
            links.clear();
            found = free == detours.ground
                    || (free >= 0 && detours.join(new int[] {free, detours.ground}, closed, stage.flows, water, links));
            all.addAll(links);
            all.add(valve);
        }
        return found ? Optional.of(all.stream().mapToInt(Integer::intValue).toArray()) : Optional.empty();
    }
}
