package org.waterloop.simulation;

import org.waterloop.model.Attribute;

/** A result that can be tabled, mapped or graphed. */
public sealed interface Quantity extends Attribute permits NodeQuantity, LinkQuantity {
    /** The value in SI units for the node or link at a position of the model's list; NaN when it has none. */
    double read(Snapshot snapshot, int position);
}
