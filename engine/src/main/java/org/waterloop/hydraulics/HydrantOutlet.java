package org.waterloop.hydraulics;

import org.waterloop.hydraulics.law.HeadCurve;

/** A hydrant: it passes nothing until the head difference exceeds its loss at no flow, and nothing backwards. */
record HydrantOutlet(@Override int link, HeadCurve curve) implements Device {
    @Override
    public void linearise(State state) {
        double flow = state.flow[link];
        if (flow >= 0) {
            state.setLaw(link, curve.at(flow), Math.abs(curve.slope(flow)));
        } else {
            double gradient = Math.abs(curve.slope(curve.dutyFlow()));
            state.setLaw(link, curve.at(0) + gradient * flow, gradient);
        }
    }

    @Override
    public LinkState wanted(State state, boolean converged) {
        if (state.state[link].isOpen()) {
            return state.flowsBackwards(link) ? LinkState.CLOSED : LinkState.OPEN;
        }
        return state.drop(link) > curve.at(0) + state.headTolerance ? LinkState.OPEN : LinkState.CLOSED;
    }

    @Override
    public boolean isOneWay(State state) {
        return true;
    }

    @Override
    public void start(State state) {
        state.flow[link] = curve.dutyFlow();
    }
}
