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
    public static final Unit HOUR = new Unit("h", Times.HOUR);
    public static final Unit KILOWATT = new Unit("kW", 1000);
    public static final Unit KILOWATT_HOUR = new Unit("kWh", KILOWATT.size * HOUR.size);

    /** From this unit to SI. */
    public double toModel(double shown) {
        return shown * size;
    }

    /** From SI to this unit. */
    public double fromModel(double value) {
        return value / size;
    }
}
