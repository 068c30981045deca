package org.waterloop.hydraulics;

import org.waterloop.hydraulics.law.QuadraticLoss;

/** Gives every link its linear law at its present flow and in its present state. */
final class Linearisation {
    /**
     * A closed link passes a trace of water, in m³/s per metre, and the users in a cut-off zone ask for a millionth of
     * their demand. That gives the zone a head, far down if it wants water, and no flow that could be seen.
     */
    static final double CLOSED_CONDUCTANCE = 1e-15;

    static final double CUT_OFF_PULL = 1e-6;
    static final double CUT_OFF_CONDUCTANCE = 1e-5;
    /** A metered zone is tied to its valves more firmly, since the whole of its real demand pulls at its head. */
    private static final double METERED_CONDUCTANCE = CLOSED_CONDUCTANCE / CUT_OFF_PULL;

    private final State state;
    private final Network network;
    private final Links links;
    private final Connectivity connectivity;
    private final Fold fold;
    private boolean frictionIsCurrent;
    private boolean wasFolded;

    Linearisation(State state, Links links, Connectivity connectivity, Fold fold) {
        this.fold = fold;
        this.state = state;
        this.links = links;
        this.connectivity = connectivity;
        network = state.network;
    }

    /** Until this is called friction is not worked out again, so a step reuses what checked the step before. */
    void outdate() {
        frictionIsCurrent = false;
    }

    void refresh() {
        if (!frictionIsCurrent || wasFolded != fold.isOn()) {
            double[] conductance = state.conductance;
            state.friction.evaluate(fold.firstLink, network.pipeCount, state.flow, state.loss, conductance);
            QuadraticLoss.evaluate(
                    network.pipeCount, fold.linkEnd, state.resistance, state.flow, state.loss, conductance);
            invert(conductance, fold.firstLink, fold.linkEnd);
            wasFolded = fold.isOn();
            frictionIsCurrent = true;
        }
        for (Device device : links.devices) {
            if (state.state[device.link()].isOpen()) {
                device.linearise(state);
            }
        }
        for (Regulator regulator : links.regulating()) {
            int link = regulator.link();
            boolean metered = connectivity.isMetered(network.from[link]) || connectivity.isMetered(network.to[link]);
            state.conductance[link] = metered ? METERED_CONDUCTANCE : CLOSED_CONDUCTANCE;
        }
        still(connectivity.closedLinks, CLOSED_CONDUCTANCE);
        still(connectivity.cutOffLinks, CUT_OFF_CONDUCTANCE);
    }

    private static void invert(double[] values, int start, int end) {
        for (int index = start; index < end; index++) {
            values[index] = 1 / values[index];
        }
    }

    private void still(int[] stillLinks, double conductance) {
        for (int link : stillLinks) {
            state.flow[link] = 0;
            state.loss[link] = 0;
            state.conductance[link] = conductance;
        }
    }

    /** Whether the link is open, has water, and lets the heads decide its flow. */
    boolean obeysItsLaw(int link) {
        return state.state[link].isOpen() && !connectivity.cutOff[network.from[link]] && !links.isRegulating(link);
    }
}
