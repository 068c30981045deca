package org.waterloop.study.fire;

import org.jspecify.annotations.Nullable;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * What is asked of every site. Pressures are in metres and flows in m³/s.
 *
 * @param residual the pressure that must be left at the site
 * @param flow the flow that is required; 0 if a search need not be judged
 * @param minimumElsewhere the pressure that other junctions must keep, if they have it without a fire
 * @param usersOnly whether that holds only for junctions with a demand
 */
public record FireQuestion(
        Sought sought,
        double residual,
        double flow,
        @Nullable Double minimumElsewhere,
        boolean usersOnly) {
    /** What is calculated. */
    public enum Sought {
        /** The largest flow that keeps the pressures. */
        FLOW,
        /** The pressure that the flow leaves. */
        PRESSURE
    }

    public FireQuestion {
        refuseUnless(residual >= 0 && Double.isFinite(residual), Message.of("the residual pressure"));
        refuseUnless(flow >= 0 && Double.isFinite(flow), Message.of("the fire flow"));
        refuseUnless(
                minimumElsewhere == null || (minimumElsewhere >= 0 && Double.isFinite(minimumElsewhere)),
                Message.of("the minimum pressure elsewhere"));
    }

    private static void refuseUnless(boolean fine, Message what) {
        if (!fine) {
            throw new ProblemException(Problem.error("{0} must be a number of 0 or more", what));
        }
    }

    public static FireQuestion flowAt(double residual) {
        return new FireQuestion(Sought.FLOW, residual, 0, null, false);
    }

    public static FireQuestion pressureAt(double flow) {
        return new FireQuestion(Sought.PRESSURE, 0, flow, null, false);
    }

    public FireQuestion requiring(double required) {
        return new FireQuestion(sought, residual, required, minimumElsewhere, usersOnly);
    }

    public FireQuestion keepingElsewhere(double minimum, boolean atUsersOnly) {
        return new FireQuestion(sought, residual, flow, minimum, atUsersOnly);
    }

    boolean isJudged() {
        return flow > 0 || sought == Sought.PRESSURE;
    }
}
