package org.waterloop.study.ensemble;

import java.util.Arrays;
import java.util.BitSet;
import org.waterloop.model.Model;
import org.waterloop.quality.Intervals;
import org.waterloop.simulation.Snapshot;

/**
 * The hydraulics as means over the interval that ends at each reporting time: each hydraulic step counts for its length, with
 * the state at its end. A reporting time at the start of the run has the state of that moment. Nodes and links are given by
 * their position in the model's lists, and values are in SI units. It is immutable once it is handed out.
 */
public final class MeanHydraulics {
    private final Intervals intervals;
    private final float[][] demands;
    private final float[][] pressures;
    private final float[][] flows;
    private final float[][] velocities;
    private final BitSet[] open;

    MeanHydraulics(Model model, Intervals intervals) {
        this.intervals = intervals;
        demands = new float[intervals.count()][model.nodes().size()];
        pressures = new float[intervals.count()][model.nodes().size()];
        flows = new float[intervals.count()][model.links().size()];
        velocities = new float[intervals.count()][model.links().size()];
        open = new BitSet[intervals.count()];
        Arrays.setAll(open, period -> new BitSet());
    }

    /** Takes the state at the end of a step that began at a time. */
    void add(long from, Snapshot state) {
        long time = state.time().toSeconds();
        int period = intervals.at(time);
        if (period >= intervals.count()) {
            return;
        }
        double weight =
                intervals.end(period) == intervals.start() ? 1 : intervals.weight(period, (double) from, (double) time);
        for (int node = 0; node < demands[period].length; node++) {
            demands[period][node] += part(weight, state.demand(node));
            pressures[period][node] += part(weight, state.pressure(node));
        }
        for (int link = 0; link < flows[period].length; link++) {
            flows[period][link] += part(weight, state.flow(link));
            velocities[period][link] += part(weight, state.velocity(link));
            open[period].set(link, state.state(link).isOpen());
        }
    }

    private static float part(double weight, double value) {
        return Double.isNaN(value) ? 0 : (float) (weight * value);
    }

    public int periodCount() {
        return intervals.count();
    }

    /** All that leaves the network at a junction; for other nodes the flow into them. */
    public double demand(int period, int node) {
        return demands[period][node];
    }

    /** It counts as zero while the node is cut off. */
    public double pressure(int period, int node) {
        return pressures[period][node];
    }

    public double flow(int period, int link) {
        return flows[period][link];
    }

    /** Without sign, and zero for pumps. */
    public double velocity(int period, int link) {
        return velocities[period][link];
    }

    /** At the end of the interval. */
    public boolean isOpen(int period, int link) {
        return open[period].get(link);
    }
}
