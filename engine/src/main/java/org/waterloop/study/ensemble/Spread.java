package org.waterloop.study.ensemble;

import java.util.Arrays;

/**
 * Where the substance of an {@link Incident} came: the nodes that it reached, each with its mean concentration in the
 * interval that ends at each reporting time. It is immutable.
 */
public final class Spread {
    private final int periodCount;
    private final int[] nodes;
    private final float[][] series;

    Spread(int periodCount, int[] nodes, float[][] series) {
        this.periodCount = periodCount;
        this.nodes = nodes;
        this.series = series;
    }

    /** The positions in the model's list of the nodes that have a value other than zero, in ascending order. */
    public int[] nodes() {
        return nodes.clone();
    }

    /** A value for each period, of the node at a position of the model's list; all zero if it was not reached. */
    public float[] series(int node) {
        int index = Arrays.binarySearch(nodes, node);
        return index < 0 ? new float[periodCount] : series[index].clone();
    }
}
