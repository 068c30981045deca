package org.waterloop.hydraulics;

import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Options;

/**
 * Decides when iteration may stop. A small sum of changes is not enough: a large main hides a small loop in it, so
 * every single link and node must also satisfy its own equation.
 */
final class Convergence {
    /** No link may miss its law by more than this many metres, however large its flow. */
    private static final double LARGEST_HEAD_ERROR = 0.005;

    /** Of the flow tolerance. */
    private static final double NEGLIGIBLE = 1e-3;
    /** Water that a pressure valve has yet to pass on is missing from the balance, so it must be a tiny share. */
    private static final double LARGEST_IMBALANCE = 1e-4;

    private final State state;
    private final Network network;
    private final Links links;
    private final Connectivity connectivity;
    private final Outflows outflows;
    private final Linearisation laws;
    private final Newton newton;
    private final double accuracy;
    private final Fold fold;
    private final Tolerance tolerance;
    private final double headChange;
    private final double flowChange;

    Convergence(
            State state,
            Links links,
            Connectivity connectivity,
            Outflows outflows,
            Linearisation laws,
            Fold fold,
            Newton newton) {
        this.fold = fold;
        this.state = state;
        this.links = links;
        this.connectivity = connectivity;
        this.outflows = outflows;
        this.laws = laws;
        this.newton = newton;
        network = state.network;
        Options options = network.model().options();
        accuracy = options.get(Options.ACCURACY);
        double headError = options.get(Options.HEAD_ERROR) > 0 ? options.get(Options.HEAD_ERROR) : LARGEST_HEAD_ERROR;
        tolerance = new Tolerance(headError, accuracy, state.flowTolerance);
        headChange = options.get(Options.HEAD_CHANGE);
        flowChange = options.get(Options.FLOW_CHANGE);
    }

    /** The last iteration's changes over the sum of all flows; where hardly anything flows, over a cubic foot. */
    double relativeChange() {
        Movement movement = newton.movement;
        return movement.change / (movement.total > accuracy * Physics.CUBIC_FOOT ? movement.total : Physics.CUBIC_FOOT);
    }

    boolean isNear() {
        return relativeChange() <= accuracy || newton.movement.change <= NEGLIGIBLE * state.flowTolerance;
    }

    boolean isSettled() {
        if (newton.movement.clipped > state.flowTolerance
                || unsettledLink(fold.firstLink) >= 0
                || !fold.isSettled(tolerance)) {
            return false;
        }
        fold.write();
        int node = unsettledNode();
        if (node >= 0 && node < fold.firstNode) {
            fold.open();
        }
        return node < 0;
    }

    /** A junction that is out of balance or still moving, or -1. */
    int unsettledNode() {
        for (Regulator regulator : links.regulating()) {
            int link = regulator.link();
            if (!(regulator instanceof FlowValve)
                    && !connectivity.cutOff[network.from[link]]
                    && Math.abs(regulator.regulatedFlow(state) - state.flow[link])
                            > LARGEST_IMBALANCE * Math.abs(state.flow[link]) + state.flowTolerance / 2) {
                return regulator instanceof PressureValve valve ? valve.heldNode() : ((FloatValve) regulator).tank();
            }
        }
        for (int node = fold.firstNode; headChange > 0 && node < network.junctionCount; node++) {
            if (Math.abs(newton.headChange[node]) > headChange + Tolerance.rounding(state.head[node], 0)
                    && !connectivity.cutOff[node]) {
                return node;
            }
        }
        return outflows.unsettled();
    }

    /** The first link from a number on whose loss does not fit its heads, or whose flow still moves; or -1. */
    int unsettledLink(int first) {
        laws.refresh();
        int[] from = network.from;
        int[] to = network.to;
        double[] head = state.head;
        for (int link = first, end = fold.linkEnd; link < end; link++) {
            double error = Math.abs(head[from[link]] - head[to[link]] - state.loss[link]);
            if (isTooLarge(error, link)
                    && laws.obeysItsLaw(link)
                    && isTooLarge(error - Tolerance.rounding(head[from[link]], head[to[link]]), link)) {
                return link;
            }
        }
        for (int link = first; flowChange > 0 && link < from.length; link++) {
            if (Math.abs(state.flow[link] - newton.previousFlow[link]) > flowChange) {
                return link;
            }
        }
        return -1;
    }

    private boolean isTooLarge(double error, int link) {
        return tolerance.isExceeded(error, state.conductance[link], state.flow[link]);
    }

    /** By how many metres a link misses its law; 0 for a link that has none to obey. */
    double headError(int link) {
        return laws.obeysItsLaw(link) ? Math.abs(state.drop(link) - state.loss[link]) : 0;
    }
}
