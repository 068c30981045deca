package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/** A pump's own efficiency and price per kilowatt-hour; null follows the model's options. */
public record PumpEnergy(
        @Nullable String efficiencyCurve,
        @Nullable Double price,
        @Nullable String pricePattern) {
    public static final PumpEnergy GLOBAL = new PumpEnergy(null, null, null);

    public PumpEnergy withEfficiencyCurve(@Nullable String efficiencyCurve) {
        return new PumpEnergy(efficiencyCurve, price, pricePattern);
    }

    public PumpEnergy withPrice(@Nullable Double price) {
        return new PumpEnergy(efficiencyCurve, price, pricePattern);
    }

    public PumpEnergy withPricePattern(@Nullable String pricePattern) {
        return new PumpEnergy(efficiencyCurve, price, pricePattern);
    }
}
