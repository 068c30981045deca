package org.waterloop.quality;

import java.util.Arrays;

/** Adds up what the nodes show in each step to a mean for each interval. */
final class NodeMeans {
    private final Intervals intervals;
    private final double[] sums;
    private final int[] touched;
    private final double[] weights = new double[Batch.MOST_STEPS];

    private int touchedCount;
    private int interval;
    private int steps;
    private double wholeWeight;

    /** The weight of the end of a batch, in a value that changes evenly during it. */
    private double endWeight;

    private float[][] series = {};

    NodeMeans(Intervals intervals, int nodeCount) {
        this.intervals = intervals;
        sums = new double[nodeCount];
        touched = new int[nodeCount];
    }

    void clear() {
        Arrays.fill(sums, 0);
        touchedCount = 0;
        series = new float[sums.length][];
        Arrays.fill(series, Plume.UNREACHED);
    }

    void turnTo(int next) {
        if (next != interval) {
            store();
            interval = next;
        }
    }

    void begin(Batch batch) {
        steps = batch.steps;
        wholeWeight = 0;
        endWeight = 0;
        for (int step = 0; step < steps; step++) {
            double from = batch.time + step * batch.seconds;
            weights[step] = intervals.weight(interval, from, from + batch.seconds);
            wholeWeight += weights[step];
            endWeight += weights[step] * (step + 1) / steps;
        }
    }

    /** For a value that goes evenly from one before the batch to one after it. */
    void addEven(int node, double before, double after) {
        add(node, (wholeWeight - endWeight) * before + endWeight * after);
    }

    void addRow(int node, double[] rows, int row) {
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            sum += weights[step] * rows[row + step];
        }
        add(node, sum);
    }

    private void add(int node, double part) {
        if (part > 0) {
            if (sums[node] == 0) {
                touched[touchedCount++] = node;
            }
            sums[node] += part;
        }
    }

    private void store() {
        for (int index = 0; index < touchedCount; index++) {
            int node = touched[index];
            float mean = (float) sums[node];
            sums[node] = 0;
            if (mean > 0) {
                if (series[node].length == 0) {
                    series[node] = new float[intervals.count()];
                }
                series[node][interval] = mean;
            }
        }
        touchedCount = 0;
    }

    float[][] finish() {
        store();
        return series;
    }
}
