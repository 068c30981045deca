package org.waterloop.figures.chart;

/** The ends of an axis that the user has set. An end that is NaN follows the data. */
public record Limits(double low, double high) {
    public static final Limits AUTOMATIC = new Limits(Double.NaN, Double.NaN);

    boolean hasLow() {
        return !Double.isNaN(low);
    }

    boolean hasHigh() {
        return !Double.isNaN(high);
    }

    public boolean isAutomatic() {
        return !hasLow() && !hasHigh();
    }

    boolean holds(double value) {
        return !Double.isNaN(value) && (!hasLow() || value >= low) && (!hasHigh() || value <= high);
    }

    /** How much of the stretch from one value to a higher one lies within the limits. */
    public double overlap(double from, double to) {
        return Math.max(0, (hasHigh() ? Math.min(to, high) : to) - (hasLow() ? Math.max(from, low) : from));
    }
}
