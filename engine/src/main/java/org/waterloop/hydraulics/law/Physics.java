package org.waterloop.hydraulics.law;

/** Constants, with the roundings of EPANET, so that users can check one program against the other. */
public final class Physics {
    public static final double FOOT = 0.3048;
    public static final double CUBIC_FOOT = FOOT * FOOT * FOOT;
    /** 32.2 ft/s². */
    public static final double GRAVITY = 32.2 * FOOT;
    /** Newtons per cubic metre of water, from 8.814 ft⁴/s to the horsepower. */
    public static final double SPECIFIC_WEIGHT = 745.7 / (8.814 * CUBIC_FOOT * FOOT);
    /**
     * A linear loss in every link, in metres per m³/s. It is far too small to see, but without it a link with no flow
     * would have no gradient to divide by.
     */
    public static final double LEAST_GRADIENT = 1e-6;

    private Physics() {}

    public static double area(double diameter) {
        return Math.PI / 4 * diameter * diameter;
    }

    /** The factor of Q² in the head loss K v² / 2g. */
    public static double minorResistance(double coefficient, double diameter) {
        double square = diameter * diameter;
        return 0.02517 / FOOT * coefficient / (square * square);
    }
}
