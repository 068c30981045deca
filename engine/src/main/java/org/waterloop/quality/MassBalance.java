package org.waterloop.quality;

/**
 * Where the substance went over a run, in quality times cubic metres: grams for mg/l.
 *
 * @param reacted lost by reactions; negative for growth, and for age
 * @param bulk this and the next three are sizes without sign, counted from the start of reporting
 */
public record MassBalance(
        double initial,
        double inflow,
        double outflow,
        double reacted,
        double remaining,
        double bulk,
        double wall,
        double tank,
        double source) {
    /** All there was or came. */
    public double totalIn() {
        return initial + inflow + Math.max(0, -reacted);
    }

    /** All that left or is left. */
    public double totalOut() {
        return remaining + outflow + Math.max(0, reacted);
    }

    /** One when no mass was made or lost by the calculation. */
    public double ratio() {
        return totalIn() == totalOut() ? 1 : totalOut() / totalIn();
    }
}
