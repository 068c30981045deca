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
}
