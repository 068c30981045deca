package org.waterloop.model;

/** The water levels of a tank, as heads above datum. */
public record TankLevels(double initial, double minimum, double maximum) {
    public TankLevels withInitial(double initial) {
        return new TankLevels(initial, minimum, maximum);
    }

    public TankLevels withMinimum(double minimum) {
        return new TankLevels(initial, minimum, maximum);
    }

    public TankLevels withMaximum(double maximum) {
        return new TankLevels(initial, minimum, maximum);
    }
}
