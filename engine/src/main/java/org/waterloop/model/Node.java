package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/** A point where links meet. */
public sealed interface Node extends Element permits Junction, Reservoir, Tank {
    /** The ground level above datum, from which pressure is measured. */
    double elevation();

    /** Null for a node that is not on the map. */
    @Nullable
    Point position();

    double initialQuality();

    @Nullable
    Source source();

    @Override
    Node withId(String id);

    @Override
    Node withRemarks(Remarks remarks);

    Node withElevation(double elevation);

    Node withPosition(@Nullable Point position);

    Node withInitialQuality(double initialQuality);

    Node withSource(@Nullable Source source);
}
