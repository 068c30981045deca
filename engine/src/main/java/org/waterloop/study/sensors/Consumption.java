package org.waterloop.study.sensors;

/** The water that is taken at the nodes in each reporting step. A step is the interval that ends at its time. */
public final class Consumption {
    /** The mean demand in m³/s; it must be 0 for a tank or a reservoir. */
    @FunctionalInterface
    public interface Demands {
        double at(int step, int node);
    }

    private final long firstTime;
    private final long stepLength;
    private final int stepCount;
    private final Demands demands;

    /** Times are seconds from the start of the run. */
    public Consumption(long firstTime, long stepLength, int stepCount, Demands demands) {
        this.firstTime = firstTime;
        this.stepLength = stepLength;
        this.stepCount = stepCount;
        this.demands = demands;
    }

    int stepCount() {
        return stepCount;
    }

    long time(int step) {
        return firstTime + step * stepLength;
    }

    /** An inflow is not consumed, and no interval reaches back before the run. */
    double volume(int step, int node) {
        return Math.max(0, demands.at(step, node)) * Math.min(stepLength, time(step));
    }
}
