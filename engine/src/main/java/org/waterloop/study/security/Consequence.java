package org.waterloop.study.security;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What an outage does over the whole run. Volumes are in cubic metres, and a single moment counts as an hour.
 *
 * @param shortfall all that is not delivered, also what undisturbed supply lacks
 * @param nodesCutOff the junctions that have no path to a source at some time
 * @param worstNode gets the smallest share of those that the outage hits, or else of all; null if all get everything
 * @param cluster the largest that gets less than the rule's share
 * @param solvedSteps how many steps were calculated; for the others the undisturbed solution was shown to be enough
 */
public record Consequence(
        Outage outage,
        double required,
        double shortfall,
        int nodesCutOff,
        @Nullable String worstNode,
        @Nullable Cluster cluster,
        Verdict verdict,
        int solvedSteps) {
    /** By verdict, and then by the water not delivered. */
    public static final Comparator<Consequence> WORST_FIRST =
            Comparator.comparing(Consequence::verdict).thenComparingDouble(consequence -> -consequence.shortfall());

    public double delivered() {
        return required - shortfall;
    }
}
