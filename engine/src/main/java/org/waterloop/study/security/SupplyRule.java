package org.waterloop.study.security;

import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * What supply must meet.
 *
 * @param share of its demand, which a cluster must still get while one part is out
 * @param households a cluster falls under the rule if it uses as much as this many
 * @param householdUse cubic metres a day
 * @param leastPressure metres above the ground, in undisturbed supply
 * @param byGroups whether the model's node groups are clusters; other nodes form clusters where they are short side by side
 */
public record SupplyRule(double share, double households, double householdUse, double leastPressure, boolean byGroups) {
    public static final double KILOPASCALS_PER_METRE = 9.80665;

    /** Articles 45 and 52 of the Drinkwaterbesluit. The decree gives no use for a household, so that figure is ours. */
    public static final SupplyRule DUTCH = new SupplyRule(0.75, 2000, 0.3, 150 / KILOPASCALS_PER_METRE, true);

    public SupplyRule {
        require(
                share > 0 && share <= 1,
                "the share to deliver must be above 0 and at most 100 %, not {0}",
                100 * share);
        require(
                households >= 0 && Double.isFinite(households),
                "the number of households must be at least 0, not {0}",
                households);
        require(
                householdUse > 0 && Double.isFinite(householdUse),
                "the use of a household must be more than 0, not {0}",
                householdUse);
        require(Double.isFinite(leastPressure), "the least pressure must be a number, not {0}", leastPressure);
    }

    private static void require(boolean condition, String template, double value) {
        if (!condition) {
            throw new ProblemException(Problem.error(template, value));
        }
    }
}
