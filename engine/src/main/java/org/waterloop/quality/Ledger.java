package org.waterloop.quality;

/** The running sums behind a {@link MassBalance}. */
final class Ledger {
    double inflow;
    double outflow;
    double reacted;
    double bulk;
    double wall;
    double tank;
    double source;

    /** The rates in a report are averages from its start. */
    void clearRates() {
        bulk = 0;
        wall = 0;
        tank = 0;
        source = 0;
    }

    /** Enters mass that came from outside the network at once, or went there if it is negative. */
    void exchange(double added) {
        inflow += Math.max(0, added);
        outflow += Math.max(0, -added);
    }
}
