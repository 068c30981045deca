package org.waterloop.cluster;

/** Chooses how many cases go in the next batch, from what the last one cost. */
final class Batches {
    /** Long enough to hide what Spark spends on a task, and short enough to lose little with an executor. */
    private static final double AIM_NANOS = 2e9;

    private static final long LARGEST_REPLY = 16 << 20;
    private static final int FIRST_SIZE = 4;
    private static final int GROWTH = 8;

    private final long room;
    private double byTime = FIRST_SIZE;
    private double bytesPerCase;

    /** The room is the number of bytes that all replies under way may take together. */
    Batches(long room) {
        this.room = room;
    }

    /** Two for each core, so that none waits while the oldest is taken in; fewer if even single answers would not fit. */
    int underWay(int cores) {
        return (int) Math.max(1, Math.min(2.0 * cores, room / bytesPerCase));
    }

    /** Batches shrink towards the end, so that the cores finish together. */
    int next(int casesLeft, int cores) {
        double byMemory = Math.min(LARGEST_REPLY, room / underWay(cores)) / bytesPerCase;
        double byShare = Math.max(FIRST_SIZE, casesLeft / (2.0 * cores));
        return (int) Math.max(1, Math.min(Math.min(casesLeft, byShare), Math.min(byTime, byMemory)));
    }

    /** Cases differ, so a cheap batch is believed only in part, and a large answer is remembered for a while. */
    void learn(int cases, long nanos, int bytes) {
        byTime = Math.min((double) GROWTH * cases, AIM_NANOS * cases / nanos);
        bytesPerCase = Math.max(0.9 * bytesPerCase, (double) bytes / cases);
    }
}
