package org.waterloop.quality;

import java.util.function.DoubleBinaryOperator;
import org.waterloop.hydraulics.law.TankGeometry;
import org.waterloop.model.Tank;

/** The water in a tank, by one of the four mixing models. */
sealed interface TankContents permits MixedTank, LayeredTank {
    static TankContents of(Tank tank, TankGeometry geometry, double quality, Batch batch) {
        double volume = geometry.volumeAt(tank.levels().initial());
        return switch (tank.mixing().kind()) {
            case COMPLETE -> new MixedTank(volume, Double.POSITIVE_INFINITY, quality);
            case TWO_COMPARTMENTS ->
                new MixedTank(
                        volume,
                        tank.mixing().fraction()
                                * geometry.volumeAt(tank.levels().maximum()),
                        quality);
            case FIRST_IN_FIRST_OUT -> new LayeredTank(true, volume, quality, batch);
            case LAST_IN_FIRST_OUT -> new LayeredTank(false, volume, quality, batch);
        };
    }

    /** Lets water in and out over one step, and gives the quality of what leaves, or would leave. */
    double exchange(double volumeIn, double massIn, double volumeOut);

    /** The reaction gives the new quality of a quality and a volume. */
    void react(DoubleBinaryOperator reaction);

    /** Leaves the tank with this volume of water without any substance. */
    void refill(double volume);

    double volume();

    double mass();
}
