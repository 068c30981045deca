package org.waterloop.quality;

import java.util.function.DoubleBinaryOperator;

/** Water that does not mix: it passes through as in a pipe, or piles up and leaves from the top. */
final class LayeredTank implements TankContents {
    private final Parcels layers = new Parcels();
    private final boolean oldestLeaves;
    private final Batch batch;
    private double leaving;

    LayeredTank(boolean oldestLeaves, double volume, double quality, Batch batch) {
        this.oldestLeaves = oldestLeaves;
        this.batch = batch;
        leaving = quality;
        if (volume > 0) {
            layers.add(true, volume, quality, 0);
        }
    }

    @Override
    public double exchange(double volumeIn, double massIn, double volumeOut) {
        if (volumeIn > 0) {
            layers.add(true, volumeIn, massIn / volumeIn, batch.tolerance);
            layers.thin(batch.mostParcels);
        }
        if (!layers.isEmpty()) {
            leaving = layers.qualityAt(!oldestLeaves);
            if (volumeOut > 0) {
                double mass = layers.take(!oldestLeaves, volumeOut);
                leaving = mass / (volumeOut - layers.shortfall);
            }
        }
        return leaving;
    }

    @Override
    public void react(DoubleBinaryOperator reaction) {
        for (int layer = 0; layer < layers.count(); layer++) {
            layers.setQuality(layer, reaction.applyAsDouble(layers.quality(layer), layers.volume(layer)));
        }
    }

    @Override
    public void refill(double volume) {
        leaving = 0;
        layers.clear();
        if (volume > 0) {
            layers.add(true, volume, 0, 0);
        }
    }

    @Override
    public double volume() {
        return layers.volume();
    }

    @Override
    public double mass() {
        return layers.mass();
    }
}
