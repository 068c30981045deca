package org.waterloop.hydraulics;

import org.waterloop.hydraulics.law.HeadCurve;

/** A general purpose valve, which loses the head of its curve in either direction. */
record CurveValve(@Override int link, HeadCurve curve) implements Device {
    @Override
    public void linearise(State state) {
        double size = Math.abs(state.flow[link]);
        if (size < state.flowTolerance) {
            // A curve that starts above zero jumps where the flow turns; a steep line bridges the jump.
            double gradient = Math.abs(curve.at(state.flowTolerance)) / state.flowTolerance;
            state.setLaw(link, gradient * state.flow[link], gradient);
        } else {
            state.setLaw(link, Math.signum(state.flow[link]) * curve.at(size), curve.slope(size));
        }
    }
}
