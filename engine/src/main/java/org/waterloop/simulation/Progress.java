package org.waterloop.simulation;

/** Hears how far a run has come, and can stop it. It is called on the run's thread. */
@FunctionalInterface
public interface Progress {
    /** Answering false cancels the run with a {@link java.util.concurrent.CancellationException}. */
    boolean proceed(double fraction);
}
