package org.waterloop.simulation;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.operation.Timing;

/**
 * When a run stops for the user.
 *
 * @param at a time of the model, in every cycle
 * @param interval counted from hour 0
 */
public record Pauses(
        boolean afterEachSolution,
        @Nullable Duration at,
        @Nullable Duration interval) {
    public static final Pauses NONE = new Pauses(false, null, null);
    public static final Pauses EACH_SOLUTION = new Pauses(true, null, null);

    public Pauses {
        if ((at != null && at.isNegative()) || (interval != null && interval.toSeconds() < 1)) {
            throw new ProblemException(
                    Problem.error("a pause needs a time from 0:00 on, or an interval of at least a second"));
        }
    }

    /** The first time from this second on that asks for a pause; {@link Long#MAX_VALUE} if there is none. */
    long firstFrom(long time, Timing timing) {
        long first = interval == null ? Long.MAX_VALUE : time + Math.floorMod(-time, interval.toSeconds());
        for (int cycle = 0; at != null && cycle < timing.cycles(); cycle++) {
            long due = at.toSeconds() + cycle * timing.cycleLength();
            first = due >= time ? Math.min(first, due) : first;
        }
        return first;
    }
}
