package org.waterloop.simulation;

import org.waterloop.model.Dimension;

/** The catalogue of results at nodes. */
public enum NodeQuantity implements Quantity {
    HEAD("head", "Head", Dimension.LENGTH),
    PRESSURE("pressure", "Pressure", Dimension.PRESSURE),
    DEMAND_ENTERED("demand_entered", "Demand entered", Dimension.FLOW),
    DEMAND("demand", "Demand delivered", Dimension.FLOW),
    /** All of it where nothing was asked for, unless the junction is cut off. */
    SHARE_SUPPLIED("share_supplied", "Supplied", Dimension.SHARE),
    QUALITY("quality", "Quality", Dimension.QUALITY);

    private final String key;
    private final String label;
    private final Dimension dimension;

    NodeQuantity(String key, String label, Dimension dimension) {
        this.key = key;
        this.label = label;
        this.dimension = dimension;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    @Override
    public double read(Snapshot snapshot, int node) {
        return switch (this) {
            case HEAD -> snapshot.head(node);
            case PRESSURE -> snapshot.pressure(node);
            case DEMAND_ENTERED -> snapshot.demandEntered(node);
            case DEMAND -> snapshot.demand(node);
            case SHARE_SUPPLIED ->
                snapshot.demandEntered(node) == 0
                        ? (snapshot.isCutOff(node) ? Double.NaN : 1)
                        : snapshot.delivered(node) / snapshot.demandEntered(node);
            case QUALITY -> snapshot.nodeQuality(node);
        };
    }
}
