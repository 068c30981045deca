package org.waterloop.study.fire;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ElementId;

/**
 * What one site gives. NaN stands for no value.
 *
 * @param staticPressure without a fire, and with the site's own hydrant closed
 * @param flow the one that was found or given; infinite if there is no limit
 * @param residualPressure at the site, with that flow
 * @param limitedBy the node whose pressure, or the valve whose flow, sets the limit or is overstepped by a given flow
 * @param hydrantFlow what the site's hydrant gives when it is wide open, by its own loss curve
 */
public record FireAnswer(
        Site site,
        Outcome outcome,
        Verdict verdict,
        double staticPressure,
        double flow,
        double residualPressure,
        @Nullable ElementId limitedBy,
        double hydrantFlow) {
    /** Unsolved sites come first, then those that fail, each from the weakest up. */
    public static final Comparator<FireAnswer> WORST_FIRST = Comparator.comparing(FireAnswer::verdict)
            .thenComparingDouble(FireAnswer::flow)
            .thenComparingDouble(FireAnswer::residualPressure);

    /** How the figures came about. */
    public enum Outcome {
        FOUND,
        /** The site lacks the residual pressure even without a fire. */
        LOW_ALREADY,
        /** No open path leads to it from a tank or fixed head. */
        CUT_OFF,
        /** A regulating valve does not pass the given flow, so there is no pressure to tell. */
        OVERDRAWN,
        /** A valve or fixed head holds its pressure at any flow. */
        UNLIMITED,
        UNSOLVED
    }

    /** From worst to best. */
    public enum Verdict {
        UNSOLVED,
        FAIL,
        PASS,
        /** No flow was required. */
        NOT_JUDGED
    }

    static FireAnswer unsolved(Site site, double staticPressure) {
        return new FireAnswer(
                site, Outcome.UNSOLVED, Verdict.UNSOLVED, staticPressure, Double.NaN, Double.NaN, null, Double.NaN);
    }

    FireAnswer withHydrantFlow(double open) {
        return new FireAnswer(site, outcome, verdict, staticPressure, flow, residualPressure, limitedBy, open);
    }
}
