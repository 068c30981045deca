package org.waterloop.hydraulics.law;

/** The loss r Q |Q| of open valves and fully rough pipes. */
public final class QuadraticLoss {
    private QuadraticLoss() {}

    /** Gives each link in a range its loss and the loss's gradient. */
    public static void evaluate(
            int start, int end, double[] resistance, double[] flow, double[] loss, double[] gradient) {
        for (int link = start; link < end; link++) {
            double slope = resistance[link] * Math.abs(flow[link]);
            loss[link] = (slope + Physics.LEAST_GRADIENT) * flow[link];
            gradient[link] = 2 * slope + Physics.LEAST_GRADIENT;
        }
    }
}
