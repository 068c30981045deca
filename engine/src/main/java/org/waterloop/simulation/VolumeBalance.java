package org.waterloop.simulation;

/**
 * Where the water went over a run, in cubic metres. A single moment counts as one hour.
 *
 * @param inflow from fixed heads and negative demands, and into tanks from outside
 * @param consumed by users, and taken from tanks to outside
 * @param returned into fixed heads, which includes what hydrants let out
 * @param stored the growth of what the tanks hold
 * @param deficit asked for and not delivered; it is no part of the balance
 */
public record VolumeBalance(
        double inflow,
        double consumed,
        double emitted,
        double leaked,
        double returned,
        double spilled,
        double stored,
        double deficit) {
    /** Less than a millilitre either way is no flow at all. */
    private static final double NOTHING = 1e-6;

    public double totalIn() {
        return inflow + Math.max(0, -stored);
    }

    public double totalOut() {
        return consumed + emitted + leaked + returned + spilled + Math.max(0, stored);
    }

    /** One when no water was made or lost by the calculation. */
    public double ratio() {
        return Math.abs(totalIn() - totalOut()) < NOTHING ? 1 : totalOut() / totalIn();
    }
}
