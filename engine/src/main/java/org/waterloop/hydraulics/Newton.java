package org.waterloop.hydraulics;

import java.util.Arrays;
import org.waterloop.sparse.LinearSolver;
import org.waterloop.sparse.SolverKind;

/**
 * One iteration of the global gradient algorithm, with all states held. It solves for the change in heads rather than
 * for the heads, so that rounding shrinks with the steps and the flows balance to the last digits.
 */
final class Newton {
    /** Keeps a tank that is in the linear system at its level, in m³/s per metre. */
    private static final double FIXING_CONDUCTANCE = 1e40;

    final Movement movement = new Movement();
    final double[] headChange;
    /** Each link's flow before the last iteration. */
    final double[] previousFlow;

    private final State state;
    private final Network network;

    private final Connectivity connectivity;
    private final Outflows outflows;
    private final Linearisation laws;
    private final Fold fold;
    private final LinearSolver wholeSolver;
    private final LinearSolver coreSolver;
    private final PowerPump[] powerPumps;
    private final double[] weights;
    private final double[] trial;
    private final HeldNodes heldNodes;
    private int revision = -1;
    /** A first solve keeps to the plain algorithm: where several states are valid, its path picks the one EPANET finds. */
    boolean warm;

    Newton(
            State state,
            Links links,
            Connectivity connectivity,
            Outflows outflows,
            Linearisation laws,
            Fold fold,
            SolverKind kind) {
        this.fold = fold;
        this.state = state;

        this.connectivity = connectivity;
        this.outflows = outflows;
        this.laws = laws;
        network = state.network;
        heldNodes = new HeldNodes(state, links, connectivity);
        wholeSolver = kind.create(network.elimination);
        coreSolver = network.elimination.solverFrom(network.folding.nodeCount);
        powerPumps =
                Arrays.stream(links.devices).filter(PowerPump.class::isInstance).toArray(PowerPump[]::new);
        weights = new double[network.elimination.weightCount() + 1];
        headChange = new double[network.nodeCount()];
        previousFlow = new double[network.linkCount()];
        trial = new double[network.linkCount()];
    }

    /** Goes on from the heads and flows that the state has been given. */
    void resume() {
        warm = true;
        revision = 0;
        followStates();
    }

    /** Brings all that depends on the links' states up to date. */
    void followStates() {
        if (revision == state.revision) {
            return;
        }
        double highest = network.junctionCount < network.nodeCount() ? Double.NEGATIVE_INFINITY : 0;
        for (int node = network.junctionCount; node < network.nodeCount(); node++) {
            highest = Math.max(highest, state.head[node]);
        }
        if (revision < 0) {
            Arrays.fill(state.head, 0, network.junctionCount, highest);
        }
        revision = state.revision;
        laws.outdate();
        if (connectivity.update()) {
            outflows.followConnectivity(highest);
        }
    }

    /**
     * Takes one step; false, with nothing changed, when the linear system has no solution.
     *
     * @param relaxation the share of the full step to take
     * @param cautious whether to hold back deliveries that may be swinging between all and nothing
     */
    boolean iterate(double relaxation, boolean cautious) {
        followStates();
        fold.follow();
        laws.refresh();
        movement.clear();
        assemble(cautious);
        LinearSolver solver = fold.isOn() ? coreSolver : wholeSolver;
        if (!solver.solve(weights, headChange)) {
            return false;
        }
        if (warm) {
            heldNodes.catchUp(fold.firstNode, solver, weights, trial, headChange);
        }
        updateFlows(relaxation);
        if (fold.isOn()) {
            fold.update(headChange, relaxation, movement);
        }
        outflows.update(headChange, relaxation, movement);
        for (PowerPump pump : powerPumps) {
            if (laws.obeysItsLaw(pump.link()) && pump.keepRunning(state, previousFlow[pump.link()])) {
                movement.clipped += state.flow[pump.link()];
            }
        }
        updateHeads();
        laws.outdate();
        return true;
    }

    private void assemble(boolean cautious) {
        System.arraycopy(state.flow, fold.firstLink, previousFlow, fold.firstLink, fold.linkEnd - fold.firstLink);
        network.elimination.clear(weights, fold.firstNode);
        outflows.assemble(fold.firstNode, weights, headChange, cautious);
        Arrays.fill(headChange, network.junctionCount, headChange.length, 0);
        heldNodes.assemble(weights, headChange);
        assembleLinks();
        if (fold.isOn()) {
            fold.assemble(weights, headChange);
        }
        assembleTanks();
        Arrays.fill(headChange, network.unknownCount, headChange.length, 0);
    }

    private void assembleLinks() {
        int[] from = network.from;
        int[] to = network.to;
        int[] slot = network.slot;
        double[] head = state.head;
        double[] flow = state.flow;
        double[] loss = state.loss;
        double[] conductance = state.conductance;
        for (int link = fold.firstLink, end = fold.linkEnd; link < end; link++) {
            double atPresentHeads = flow[link] + conductance[link] * (head[from[link]] - head[to[link]] - loss[link]);
            trial[link] = atPresentHeads;
            headChange[from[link]] -= atPresentHeads;
            headChange[to[link]] += atPresentHeads;
            weights[slot[link]] += conductance[link];
        }
    }

    /** A tank whose level may move takes water as a link to its starting level would. */
    private void assembleTanks() {
        for (int tank = network.junctionCount; tank < network.unknownCount; tank++) {
            double capacity = state.capacity[tank];
            weights[tank] += capacity > 0 ? capacity : FIXING_CONDUCTANCE;
            headChange[tank] -= capacity * (state.head[tank] - state.startHead[tank]);
        }
    }

    private void updateFlows(double relaxation) {
        int[] from = network.from;
        int[] to = network.to;
        double[] flow = state.flow;
        double[] conductance = state.conductance;
        double change = 0;
        double total = 0;
        for (int link = fold.firstLink, end = fold.linkEnd; link < end; link++) {
            double step = trial[link]
                    + conductance[link] * (headChange[from[link]] - headChange[to[link]])
                    - previousFlow[link];
            flow[link] = previousFlow[link] + relaxation * step;
            change += Math.abs(step);
            total += Math.abs(flow[link]);
        }
        // The trace through a closed link starts from nothing in each iteration, which is no sign of unrest.
        double trace = sumOfFlows(connectivity.closedLinks) + sumOfFlows(connectivity.cutOffLinks);
        movement.add(change - trace / relaxation, total - trace, (1 - relaxation) * change);
    }

    private double sumOfFlows(int[] some) {
        double sum = 0;
        for (int link : some) {
            sum += Math.abs(state.flow[link]);
        }
        return sum;
    }

    private void updateHeads() {
        double[] head = state.head;
        for (int node = fold.firstNode; node < network.unknownCount; node++) {
            head[node] += headChange[node];
        }
    }
}
