package org.waterloop.quality;

import java.util.function.DoubleBinaryOperator;

/** A stirred compartment at the inlet, and behind it a second that takes what does not fit in the first. */
final class MixedTank implements TankContents {
    private final double capacity;
    private double frontVolume;
    private double frontQuality;
    private double backVolume;
    private double backQuality;

    MixedTank(double volume, double capacity, double quality) {
        this.capacity = capacity;
        frontVolume = Math.min(volume, capacity);
        backVolume = volume - frontVolume;
        frontQuality = quality;
        backQuality = quality;
    }

    @Override
    public double exchange(double volumeIn, double massIn, double volumeOut) {
        double returned = Math.min(backVolume, Math.max(0, volumeOut - volumeIn));
        double mixed = frontVolume + volumeIn + returned;
        if (mixed > 0) {
            frontQuality = (frontQuality * frontVolume + massIn + backQuality * returned) / mixed;
        }
        backVolume -= returned;
        frontVolume = Math.max(0, mixed - volumeOut);
        if (frontVolume > capacity) {
            double passed = frontVolume - capacity;
            backQuality = (backQuality * backVolume + frontQuality * passed) / (backVolume + passed);
            backVolume += passed;
            frontVolume = capacity;
        }
        return frontQuality;
    }

    @Override
    public void react(DoubleBinaryOperator reaction) {
        frontQuality = reaction.applyAsDouble(frontQuality, frontVolume);
        backQuality = reaction.applyAsDouble(backQuality, backVolume);
    }

    @Override
    public void refill(double volume) {
        frontVolume = Math.min(volume, capacity);
        backVolume = volume - frontVolume;
        frontQuality = 0;
        backQuality = 0;
    }

    @Override
    public double volume() {
        return frontVolume + backVolume;
    }

    @Override
    public double mass() {
        return frontVolume * frontQuality + backVolume * backQuality;
    }
}
