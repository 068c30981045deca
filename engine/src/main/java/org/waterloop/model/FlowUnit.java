package org.waterloop.model;

/** The unit of flow, which also decides between metric and US units for all else. In the order of EPANET's codes. */
public enum FlowUnit {
    CFS("ft³/s", 0.028316846592, false),
    GPM("gpm", 0.003785411784 / 60, false),
    MGD("Mgal/d", 3785.411784 / Times.DAY, false),
    IMGD("Mgal (imp)/d", 4546.09 / Times.DAY, false),
    AFD("acre-ft/d", 1233.48183754752 / Times.DAY, false),
    LPS("l/s", 0.001, true),
    LPM("l/min", 0.001 / 60, true),
    MLD("Ml/d", 1000.0 / Times.DAY, true),
    CMH("m³/h", 1.0 / Times.HOUR, true),
    CMD("m³/d", 1.0 / Times.DAY, true),
    CMS("m³/s", 1, true);

    private final String symbol;
    private final double size;
    private final boolean metric;

    FlowUnit(String symbol, double size, boolean metric) {
        this.symbol = symbol;
        this.size = size;
        this.metric = metric;
    }

    public Unit unit() {
        return new Unit(symbol, size);
    }

    public boolean isMetric() {
        return metric;
    }
}
