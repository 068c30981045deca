package org.waterloop.hydraulics.law;

import java.util.List;
import org.waterloop.model.Pipe;

/** A loss that grows with the flow to the power 1.852. */
final class HazenWilliams implements Friction {
    private static final double POWER = 1.852;
    private static final double DIAMETER_POWER = 4.871;
    /** The customary 4.727 for feet and cubic feet per second, which comes to 10.667. */
    private static final double FACTOR =
            4.727 * Math.pow(Physics.FOOT, DIAMETER_POWER) / Math.pow(Physics.CUBIC_FOOT, POWER);

    private static final FastPower SLOPE = new FastPower(POWER - 1);

    private final double[] resistance;
    private final double[] minor;

    HazenWilliams(List<Pipe> pipes, double[] minor) {
        this.minor = minor;
        resistance = pipes.stream()
                .mapToDouble(pipe -> FACTOR
                        * pipe.length()
                        / (Math.pow(pipe.roughness(), POWER) * Math.pow(pipe.diameter(), DIAMETER_POWER)))
                .toArray();
    }

    @Override
    public void evaluate(int start, int end, double[] flow, double[] loss, double[] gradient) {
        for (int pipe = start; pipe < end; pipe++) {
            double friction = resistance[pipe] * SLOPE.of(flow[pipe]);
            double local = minor[pipe] * Math.abs(flow[pipe]);
            loss[pipe] = (friction + local + Physics.LEAST_GRADIENT) * flow[pipe];
            gradient[pipe] = POWER * friction + 2 * local + Physics.LEAST_GRADIENT;
        }
    }
}
