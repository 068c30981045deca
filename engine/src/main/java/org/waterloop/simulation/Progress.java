package org.waterloop.simulation;

import java.util.concurrent.CancellationException;

/** Hears how far a run has come, and can stop it. It is called on the run's thread. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing, and never cancels. */
    Progress NONE = fraction -> true;

    /** Answering false cancels the run with a {@link java.util.concurrent.CancellationException}. */
    boolean proceed(double fraction);

    /** Tells how far the work has come, and throws if it is to stop. */
    default void report(double fraction) {
        if (!proceed(fraction)) {
            throw new CancellationException("the calculation was cancelled");
        }
    }
}
