package org.waterloop.quality;

import org.jspecify.annotations.Nullable;

/**
 * A time of steady flows, with all that follows from them for any substance. Nobody changes the arrays.
 *
 * @param heads of the nodes behind the junctions
 * @param volumesBefore what those nodes hold at the start
 * @param transfers to the wall of each pipe; null if they do not matter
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
        Itinerary itinerary,
        double longestStep,
        int stepsInBatch) {
    /** In numbers of four bytes. */
    private static final int CACHE_LINE = 16;

    /** Draws the arrays into the processor's cache: far memory is read many times faster in one go than here and there. */
    int sweep() {
        return sweep(flows)
                + sweep(outflows)
                + sweep(itinerary.rank)
                + sweep(itinerary.places)
                + sweep(itinerary.entries);
    }

    private static int sweep(float[] values) {
        int bits = 0;
        for (int index = 0; index < values.length; index += CACHE_LINE) {
            bits ^= Float.floatToRawIntBits(values[index]);
        }
        return bits;
    }

    private static int sweep(int[] values) {
        int bits = 0;
        for (int index = 0; index < values.length; index += CACHE_LINE) {
            bits ^= values[index];
        }
        return bits;
    }

    long end() {
        return start + seconds;
    }

    double volumeAt(int tank, double time) {
        return volumesBefore[tank]
                + (volumesAfter[tank] - volumesBefore[tank]) * (time - (double) start) / (double) seconds;
    }
}
