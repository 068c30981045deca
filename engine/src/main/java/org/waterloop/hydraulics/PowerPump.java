package org.waterloop.hydraulics;

import org.waterloop.hydraulics.law.Physics;

/** A pump that gives the water a constant power, so that its head grows without bound as its flow falls. */
record PowerPump(@Override int link) implements Device {
    /** In metres per m³/s. A pump whose head is this sensitive to its flow is pushing against a closed pipe. */
    private static final double STALLED_GRADIENT = 1e9;

    private double headTimesFlow(State state) {
        double speed = state.setting[link];
        return speed * speed * speed * state.power[link - state.network.pipeCount] / Physics.SPECIFIC_WEIGHT;
    }

    private double stalledFlow(State state) {
        return Math.sqrt(headTimesFlow(state) / STALLED_GRADIENT);
    }

    @Override
    public void linearise(State state) {
        double flow = Math.max(state.flow[link], stalledFlow(state) / 2);
        double gain = headTimesFlow(state) / flow;
        state.flow[link] = flow;
        state.setLaw(link, -gain, gain / flow);
    }

    /** The law has no meaning at or below zero flow; an iteration that lands there takes half the flow before. */
    boolean keepRunning(State state, double flowBefore) {
        boolean reversed = state.flow[link] <= 0;
        if (reversed) {
            state.flow[link] = flowBefore / 2;
        }
        return reversed;
    }

    @Override
    public LinkState wanted(State state, boolean converged) {
        if (state.state[link].isOpen()) {
            return state.flow[link] < stalledFlow(state) ? LinkState.SHORT_OF_HEAD : LinkState.OPEN;
        }
        return state.drop(link) > Connectivity.SUCTION_HEAD ? LinkState.OPEN : LinkState.SHORT_OF_HEAD;
    }

    @Override
    public boolean isOneWay(State state) {
        return true;
    }

    @Override
    public void start(State state) {
        state.flow[link] = state.setting[link] * Physics.CUBIC_FOOT;
    }
}
