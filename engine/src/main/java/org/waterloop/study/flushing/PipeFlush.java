package org.waterloop.study.flushing;

import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Pipe;

/**
 * What flushing does to one pipe.
 *
 * @param velocityBefore with no valves closed and the outlet shut
 * @param reversed whether its water runs the other way than before
 * @param seconds until it has been replaced often enough and has left by the outlet; NaN unless it is flushed
 */
public record PipeFlush(
        Pipe pipe, Effect effect, double velocity, double velocityBefore, boolean reversed, double seconds) {
    /** In the order of interest. */
    public enum Effect {
        /** It reaches the flushing velocity, and its water goes to the outlet. */
        FLUSHED,
        /** It reaches that velocity too, but what comes loose goes to users or tanks. */
        STIRRED,
        /** It carries a good part of the flushing water, and is noticeably faster for it, but too slow. */
        TOO_SLOW,
        /** Its velocity changes noticeably, but is enough without flushing as well. */
        FAST_ALREADY,
        CLOSED,
        NONE
    }

    public double volume() {
        return Physics.area(pipe.diameter()) * pipe.length();
    }
}
