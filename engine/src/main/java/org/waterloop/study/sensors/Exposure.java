package org.waterloop.study.sensors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** All that the study keeps of one case: when each place would notice it, and what has been consumed by then. */
public final class Exposure {
    final int[] nodes;
    private final int[] delays;
    private final double[] volumes;
    private final long longestDelay;
    private final double totalVolume;

    private Exposure(int[] nodes, int[] delays, double[] volumes, long longestDelay, double totalVolume) {
        this.nodes = nodes;
        this.delays = delays;
        this.volumes = volumes;
        this.longestDelay = longestDelay;
        this.totalVolume = totalVolume;
    }

    /**
     * Keeps little enough of a case's results to hold thousands.
     *
     * @param start the second of the run at which the case begins
     * @param reached the nodes at which the concentration is ever other than 0
     * @param concentrations gives a value for each step at such a node
     * @param watched the nodes at which there may be a sensor
     */
    public static Exposure of(
            long start,
            int[] reached,
            IntFunction<float[]> concentrations,
            Consumption consumption,
            Thresholds thresholds,
            IntPredicate watched) {
        // In the precision of the results, so that a stored 0.1 does not lie above a limit of 0.1.
        float detection = (float) thresholds.detection();
        float harm = (float) thresholds.harm();
        double[] consumed = new double[consumption.stepCount()];
        int[] nodes = new int[reached.length];
        int[] steps = new int[reached.length];
        int count = 0;
        for (int node : reached) {
            float[] series = concentrations.apply(node);
            boolean waiting = watched.test(node);
            for (int step = 0; step < consumed.length; step++) {
                if (series[step] > harm) {
                    consumed[step] += consumption.volume(step, node);
                }
                if (waiting && series[step] > detection && consumption.time(step) >= start) {
                    waiting = false;
                    nodes[count] = node;
                    steps[count++] = step;
                }
            }
        }
        for (int step = 1; step < consumed.length; step++) {
            consumed[step] += consumed[step - 1];
        }
        int last = consumed.length - 1;
        return new Exposure(
                Arrays.copyOf(nodes, count),
                Arrays.stream(steps, 0, count)
                        .map(step -> (int) (consumption.time(step) - start))
                        .toArray(),
                Arrays.stream(steps, 0, count)
                        .mapToDouble(step -> consumed[step])
                        .toArray(),
                Math.max(0, consumption.time(last) - start),
                consumed[last]);
    }

    /** By a sensor at one of {@link #nodes}, given by its position. */
    Detection detection(int position) {
        return new Detection(nodes[position], delays[position], volumes[position], totalVolume);
    }

    Detection missed() {
        return new Detection(-1, longestDelay, totalVolume, totalVolume);
    }

    /** Of sensors that notice it at the same time, the lowest node is named. */
    Detection detection(BitSet sensors) {
        int first = -1;
        for (int position = 0; position < nodes.length; position++) {
            if (sensors.get(nodes[position]) && (first < 0 || delays[position] < delays[first])) {
                first = position;
            }
        }
        return first < 0 ? missed() : detection(first);
    }
}
