package org.waterloop.quality;

import org.jspecify.annotations.Nullable;

/**
 * A time of steady flows, with all that follows from them for any substance. Nobody changes the arrays.
 *
 * @param heads of the nodes behind the junctions
 * @param volumesBefore what those nodes hold at the start
 * @param transfers to the wall of each pipe; null if they do not matter
 * @param backward the links that bring water to a node that is mixed earlier: trickles, and those at which a loop was cut
 */
@SuppressWarnings("ArrayRecordComponent") // Copies for each case would cost more than the case.
record Stretch(
        long start,
        long seconds,
        float[] flows,
        float[] outflows,
        double[] heads,
        double[] volumesBefore,
        double[] volumesAfter,
        double @Nullable [] transfers,
        Order order,
        int[] backward,
        double longestStep,
        int stepsInBatch) {

    /** The nodes from upstream to downstream, and the place of each node among them. */
    record Order(int[] nodes, int[] rank) {
        static Order of(int[] nodes) {
            int[] rank = new int[nodes.length];
            for (int place = 0; place < nodes.length; place++) {
                rank[nodes[place]] = place;
            }
            return new Order(nodes.clone(), rank);
        }
    }

    long end() {
        return start + seconds;
    }

    double volumeAt(int tank, double time) {
        return volumesBefore[tank]
                + (volumesAfter[tank] - volumesBefore[tank]) * (time - (double) start) / (double) seconds;
    }
}
