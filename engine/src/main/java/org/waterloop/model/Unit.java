package org.waterloop.model;

/**
 * A unit in which users read and type a quantity.
 *
 * @param size what one of it is in the model's units
 */
public record Unit(String symbol, double size) {
    public static final Unit NONE = new Unit("", 1);
    public static final Unit METRE = new Unit("m", 1);
    public static final Unit FOOT = new Unit("ft", 0.3048);

    public double toModel(double shown) {
        return shown * size;
    }

    public double fromModel(double value) {
        return value / size;
    }
}
