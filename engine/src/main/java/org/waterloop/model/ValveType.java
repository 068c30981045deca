package org.waterloop.model;

/** What a valve regulates, by the abbreviations of the trade. */
public enum ValveType {
    PRV("Pressure reducing valve", Dimension.PRESSURE),
    PSV("Pressure sustaining valve", Dimension.PRESSURE),
    PBV("Pressure breaking valve", Dimension.PRESSURE),
    FCV("Flow control valve", Dimension.FLOW),
    TCV("Throttle control valve", Dimension.NONE),
    GPV("General purpose valve", Dimension.NONE),
    PCV("Positional control valve", Dimension.SHARE);

    private final String label;
    private final Dimension setting;

    ValveType(String label, Dimension setting) {
        this.label = label;
        this.setting = setting;
    }

    public String label() {
        return label;
    }

    /** What the setting measures: a TCV's is a loss coefficient, a PCV's the share open, and a GPV has none. */
    public Dimension setting() {
        return setting;
    }

    /** Whether it keeps the pressure at one of its nodes to its setting, as a PRV and a PSV do. */
    public boolean holdsPressure() {
        return this == PRV || this == PSV;
    }
}
