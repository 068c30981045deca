package org.waterloop.hydraulics;

import java.util.stream.IntStream;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.hydraulics.law.PowerCurve;

/**
 * A pump on its curve, scaled to its speed by the affinity laws.
 *
 * @param highestHead more than the head at the first flow when the curve has a hump
 */
record CurvePump(@Override int link, HeadCurve curve, double highestHead) implements Device {
    private static final int SAMPLES = 200;

    static CurvePump of(int link, HeadCurve curve) {
        double step = (curve.lastFlow() - curve.firstFlow()) / SAMPLES;
        return new CurvePump(
                link,
                curve,
                IntStream.rangeClosed(0, SAMPLES)
                        .mapToDouble(sample -> curve.at(curve.firstFlow() + sample * step))
                        .max()
                        .orElseThrow());
    }

    @Override
    public void linearise(State state) {
        double speed = state.setting[link];
        double ratedFlow = state.flow[link] / speed;
        double gain = curve.at(ratedFlow);
        double gradient = Math.abs(curve.slope(ratedFlow));
        if (ratedFlow < 0 && !(curve instanceof PowerCurve)) {
            // A flat or humped curve would let any amount run backwards before the pump is closed.
            gradient = Math.max(gradient, 0.1 * highestHead / curve.lastFlow());
            gain = curve.at(0) - gradient * ratedFlow;
        }
        state.setLaw(link, -speed * speed * gain, speed * gradient);
    }

    @Override
    public LinkState wanted(State state, boolean converged) {
        double square = state.setting[link] * state.setting[link];
        double gain = -state.drop(link);
        boolean runs = state.state[link].isOpen()
                ? gain <= square * highestHead + state.headTolerance && !(converged && state.flowsBackwards(link))
                : gain < square * curve.at(curve.firstFlow());
        return runs ? LinkState.OPEN : LinkState.SHORT_OF_HEAD;
    }

    @Override
    public boolean isOneWay(State state) {
        return true;
    }

    @Override
    public void start(State state) {
        state.flow[link] = state.setting[link] * curve.dutyFlow();
    }

    boolean isBeyondCurve(State state) {
        return state.flow[link] > state.setting[link] * curve.lastFlow();
    }
}
