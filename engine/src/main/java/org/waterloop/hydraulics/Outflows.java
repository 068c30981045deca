package org.waterloop.hydraulics;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** All that leaves the network at junctions. Nothing leaves a junction that is cut off. */
final class Outflows {
    /** Gives a head to a zone that not even a closed link joins to the rest; it is far less than such a link passes. */
    private static final double ISLAND_CONDUCTANCE = 1e-20;

    final Consumption consumption;
    final Openings emitters;
    final List<Openings> leaks;

    /** Counts the times that the outflows were set anew. */
    int revision;

    private final State state;
    private final Connectivity connectivity;
    private final Openings[] openings;
    private int[] dry = {};
    private final Map<Integer, Double> draws = new TreeMap<>();

    Outflows(State state, Connectivity connectivity) {
        this.state = state;
        this.connectivity = connectivity;
        consumption = new Consumption(state, connectivity.cutOff);
        emitters = Openings.emitters(state, connectivity.cutOff);
        leaks = Openings.leaks(state, connectivity.cutOff);
        openings = Stream.concat(Stream.of(emitters), leaks.stream())
                .filter(kind -> !kind.isEmpty())
                .toArray(Openings[]::new);
    }

    void copy(Outflows other) {
        consumption.copy(other.consumption);
        for (int kind = 0; kind < openings.length; kind++) {
            openings[kind].copy(other.openings[kind]);
        }
        dry = other.dry;
        draws.putAll(other.draws);
    }

    /** Cracks are given per length of pipe. */
    void followLengths() {
        List<Openings> resized = Openings.leaks(state, connectivity.cutOff);
        for (int kind = 0; kind < resized.size(); kind++) {
            leaks.get(kind).resize(resized.get(kind));
        }
    }

    void draw(int junction, double flow) {
        draws.put(junction, flow);
        sum();
    }

    boolean hasOpenings() {
        return openings.length > 0 || !draws.isEmpty();
    }

    void ask(double[] demands) {
        consumption.ask(demands);
        sum();
    }

    /** Junctions that have water again leave their unreal heads, and start from a full supply. */
    void followConnectivity(double startingHead) {
        for (int node : dry) {
            if (!connectivity.cutOff[node]) {
                state.head[node] = startingHead;
                state.delivered[node] = state.demand[node];
            }
        }
        dry = connectivity.cutOffNodes;
        sum();
    }

    private void sum() {
        revision++;
        for (int node : dry) {
            state.delivered[node] = 0;
        }
        System.arraycopy(state.delivered, 0, state.outflow, 0, state.outflow.length);
        for (Openings kind : openings) {
            kind.addToOutflow();
        }
        draws.forEach((junction, flow) -> state.outflow[junction] += connectivity.cutOff[junction] ? 0 : flow);
    }

    /** What a junction that is cut off pulls at its zone. */
    private double pull(int node) {
        return Linearisation.CUT_OFF_PULL
                * (state.demand[node] + (draws.isEmpty() ? 0 : draws.getOrDefault(node, 0.0)));
    }

    /** Fills in what the first junctions take, where that is fixed. */
    void loads(double[] loads) {
        System.arraycopy(state.outflow, 0, loads, 0, loads.length);
        for (int index = 0; index < dry.length && dry[index] < loads.length; index++) {
            loads[dry[index]] = pull(dry[index]);
        }
    }

    /** For the junctions from the first on: starts the right-hand side, their surplus of water, and adds to the weights. */
    void assemble(int first, double[] weights, double[] surplus, boolean cautious) {
        double[] outflow = state.outflow;
        for (int node = first; node < outflow.length; node++) {
            surplus[node] = -outflow[node];
        }
        for (int index = dry.length - 1; index >= 0 && dry[index] >= first; index--) {
            int node = dry[index];
            surplus[node] -= pull(node) + ISLAND_CONDUCTANCE * (state.head[node] - state.network.elevation[node]);
            weights[node] += ISLAND_CONDUCTANCE;
        }
        consumption.assemble(first, weights, surplus, cautious);
        for (Openings kind : openings) {
            kind.assemble(weights, surplus);
        }
    }

    void update(double[] headChange, double relaxation, Movement movement) {
        consumption.update(headChange, relaxation, movement);
        for (Openings kind : openings) {
            kind.update(headChange, relaxation, movement);
        }
    }

    /** A junction whose outflow does not fit its pressure, or -1. */
    int unsettled() {
        int node = consumption.unsettled();
        for (int kind = 0; node < 0 && kind < openings.length; kind++) {
            node = openings[kind].unsettled();
        }
        return node;
    }
}
