package org.waterloop.model;

/** What a number measures. {@link Units} gives the unit in which a model shows it. */
public enum Dimension {
    NONE,
    /** A fraction of one, shown in percent. */
    SHARE,
    /** In the map's own units, which are never converted. */
    COORDINATE,
    /** Lengths, levels and heads. */
    LENGTH,
    /** Of pipes and valves; a tank's diameter is a length. */
    DIAMETER,
    PRESSURE,
    FLOW,
    VELOCITY,
    VOLUME,
    /** Head loss per length. */
    GRADIENT,
    ROUGHNESS,
    /** Of a constant-power pump: kilowatts or horsepower. */
    POWER,
    /** Always in kilowatts. */
    ELECTRIC_POWER,
    /** Seconds, shown in hours. */
    TIME,
    /** Viscosity and diffusivity. */
    DIFFUSION,
    EMITTER,
    CRACK_AREA,
    CRACK_EXPANSION,
    QUALITY,
    /** The change in quality per second, shown per day. */
    QUALITY_RATE,
    MASS_FLOW,
    BULK_COEFFICIENT,
    WALL_COEFFICIENT
}
