package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/**
 * A cylinder, unless there is a volume curve.
 *
 * @param minimumVolume what a cylinder holds at its lowest level; with 0 it reaches down to the tank's elevation
 */
public record TankShape(
        double diameter, double minimumVolume, @Nullable String volumeCurve) {
    public static TankShape cylinder(double diameter) {
        return new TankShape(diameter, 0, null);
    }

    public static TankShape curve(String volumeCurve) {
        return new TankShape(0, 0, volumeCurve);
    }

    public TankShape withDiameter(double diameter) {
        return new TankShape(diameter, minimumVolume, volumeCurve);
    }

    public TankShape withMinimumVolume(double minimumVolume) {
        return new TankShape(diameter, minimumVolume, volumeCurve);
    }

    public TankShape withVolumeCurve(@Nullable String volumeCurve) {
        return new TankShape(diameter, minimumVolume, volumeCurve);
    }
}
