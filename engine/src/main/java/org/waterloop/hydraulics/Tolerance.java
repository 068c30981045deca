package org.waterloop.hydraulics;

/**
 * How far a link may miss its law.
 *
 * @param head in metres, however large the flow
 * @param share of its flow, by which that would change to fit the heads
 * @param flow which is always allowed on top of that share
 */
record Tolerance(double head, double share, double flow) {
    /** Heads are rounded by less than this share, which a link with hardly any resistance would turn into a flow. */
    private static final double ROUNDING = 1e-13;

    static double rounding(double head, double other) {
        return ROUNDING * (Math.abs(head) + Math.abs(other));
    }

    boolean isExceeded(double error, double conductance, double present) {
        return error > head || error * conductance > share * Math.abs(present) + flow;
    }
}
