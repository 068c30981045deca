package org.waterloop.hydraulics;

import java.util.Arrays;
import org.waterloop.sparse.LinearSolver;

/**
 * The part of an iteration that belongs to active regulators. A pressure valve passes whatever balances the node that it
 * holds, which is only known after the solve; so its other side is first given the flow of the iteration before.
 */
final class HeldNodes {
    /** Ties a node to the head that a valve holds there, in m³/s per metre. */
    private static final double HOLDING_CONDUCTANCE = 1e9;

    private static final int MOST_ROUNDS = 3;

    private final State state;
    private final Network network;
    private final Links links;
    private final Connectivity connectivity;
    private final double[] correction;

    HeldNodes(State state, Links links, Connectivity connectivity) {
        this.state = state;
        this.links = links;
        this.connectivity = connectivity;
        network = state.network;
        correction = new double[network.unknownCount];
    }

    void assemble(double[] weights, double[] surplus) {
        for (Regulator regulator : links.regulating()) {
            int link = regulator.link();
            if (connectivity.cutOff[network.from[link]]) {
                continue;
            }
            state.flow[link] = regulator.regulatedFlow(state);
            if (regulator instanceof PressureValve valve) {
                int held = valve.heldNode();
                weights[held] += HOLDING_CONDUCTANCE;
                surplus[held] += HOLDING_CONDUCTANCE * (valve.heldHead(state) - state.head[held]);
                // The valve is about to close if this is backward flow, so the other side is spared it.
                double backwards = Math.min(state.flow[link], 0);
                surplus[network.otherEnd(link, held)] += held == network.to[link] ? backwards : -backwards;
            }
        }
    }

    /**
     * Hands the other sides what the valves turned out to pass, by solving again with the same factors. That costs a
     * fraction of the further iteration that it saves.
     *
     * @param trial each link's flow before the change in heads
     */
    void catchUp(int first, LinearSolver solver, double[] weights, double[] trial, double[] headChange) {
        for (int round = 0; round < MOST_ROUNDS && collect(trial, headChange); round++) {
            solver.solveAgain(weights, correction);
            for (int node = first; node < correction.length; node++) {
                headChange[node] += correction[node];
            }
            Arrays.fill(correction, first, correction.length, 0);
        }
    }

    private boolean collect(double[] trial, double[] headChange) {
        boolean any = false;
        for (Regulator regulator : links.regulating()) {
            if (regulator instanceof PressureValve valve && !connectivity.cutOff[valve.heldNode()]) {
                int link = valve.link();
                int other = network.otherEnd(link, valve.heldNode());
                double surplus = surplus(valve.heldNode(), trial, headChange);
                double flow = trial[link] + (other == network.to[link] ? surplus : -surplus);
                if (Math.abs(surplus) > state.flowTolerance / 10
                        && Math.min(flow, trial[link]) >= 0
                        && !connectivity.isMetered(other)) {
                    trial[link] = flow;
                    if (other < correction.length) {
                        correction[other] += surplus;
                        any = true;
                    }
                }
            }
        }
        return any;
    }

    private double surplus(int node, double[] trial, double[] headChange) {
        double surplus = -state.outflow[node];
        for (int number = 0; number < network.degree(node); number++) {
            int link = network.linkAt(node, number);
            double flow = trial[link]
                    + state.conductance[link] * (headChange[network.from[link]] - headChange[network.to[link]]);
            surplus += network.to[link] == node ? flow : -flow;
        }
        return surplus;
    }
}
