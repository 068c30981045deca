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

    /** The part of an external inflow, or withdrawal, that goes on at a head: at a limit, only what holds the level there. */
    public double admit(double offered, double head, double fromNetwork) {
        if (offered > 0 && head >= maximum) {
            return Math.min(offered, Math.max(0, -fromNetwork));
        }
        return offered < 0 && head <= minimum ? Math.max(offered, Math.min(0, -fromNetwork)) : offered;
    }
}
