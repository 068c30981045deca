package org.waterloop.model;

/** The unit of pressure, in the order of EPANET's codes. */
public enum PressureUnit {
    PSI,
    KILOPASCAL,
    METRE,
    BAR,
    FOOT;

    /** Water of 62.4 lb/ft³, to EPANET's four digits: a setting in psi must give the same head here as there. */
    private static final double METRES_PER_PSI = 0.3048 / 0.4333;

    /** A heavier fluid presses harder at the same height; metres and feet are heights of the fluid itself. */
    public Unit unit(double specificGravity) {
        double psi = METRES_PER_PSI / specificGravity;
        return switch (this) {
            case PSI -> new Unit("psi", psi);
            case KILOPASCAL -> new Unit("kPa", psi / 6.895);
            case BAR -> new Unit("bar", psi / 0.068948);
            case METRE -> Unit.METRE;
            case FOOT -> Unit.FOOT;
        };
    }
}
