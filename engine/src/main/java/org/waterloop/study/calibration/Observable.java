package org.waterloop.study.calibration;

import java.util.Locale;
import org.waterloop.model.Attribute;
import org.waterloop.model.Dimension;
import org.waterloop.model.Table;
import org.waterloop.model.Times;

/** What can be measured in a network. */
public enum Observable implements Attribute {
    PRESSURE("Pressure", Dimension.PRESSURE),
    /** Above datum. */
    HEAD("Head", Dimension.LENGTH),
    /** Positive from a link's first node to its second. */
    FLOW("Flow", Dimension.FLOW),
    /** Of the water in a tank, above the tank's ground level. */
    LEVEL("Level", Dimension.LENGTH);

    private final String label;
    private final Dimension dimension;

    Observable(String label, Dimension dimension) {
        this.label = label;
        this.dimension = dimension;
    }

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    public Table<?> table() {
        return this == FLOW ? Table.LINKS : Table.NODES;
    }

    /** For measurements that state none. A flow meter is taken to be good to 2 % of the largest flow that it saw. */
    public double usualUncertainty(double largestValue) {
        return switch (this) {
            case PRESSURE, HEAD -> 0.2;
            case LEVEL -> 0.05;
            case FLOW -> Math.max(0.02 * Math.abs(largestValue), 0.1 / Times.HOUR);
        };
    }
}
