package org.waterloop.study.fire;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Point;

/**
 * Pressure (y) against flow (x) at a site.
 *
 * @param supply what the network leaves at the junction, down to no pressure; flows that cannot be solved are left out
 * @param needed what the site's hydrant needs to pass each flow; empty for a bare junction
 * @param wideOpen where the two meet; null without a hydrant, or if that cannot be solved
 */
public record HydrantCurve(
        List<Point> supply, List<Point> needed, @Nullable Point wideOpen) {
    public HydrantCurve {
        supply = List.copyOf(supply);
        needed = List.copyOf(needed);
    }
}
