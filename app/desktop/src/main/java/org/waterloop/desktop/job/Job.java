package org.waterloop.desktop.job;

import java.util.function.Consumer;
import java.util.function.Function;
import org.waterloop.simulation.Progress;

/**
 * Work for a background thread. Exactly one of the two consumers is called, on the JavaFX thread, after the work has
 * ended; a cancelled job fails with a {@link java.util.concurrent.CancellationException}.
 *
 * @param title what the status bar says meanwhile
 * @param onProgress hears on the JavaFX thread how far the work has come
 */
public record Job<T>(
        String title,
        Kind kind,
        Function<Progress, T> work,
        Consumer<T> onDone,
        Consumer<Throwable> onFailure,
        Consumer<Double> onProgress) {
    public Job(String title, Kind kind, Function<Progress, T> work, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        this(title, kind, work, onDone, onFailure, fraction -> {});
    }

    /** How the user sees a job. */
    public enum Kind {
        /** Not shown. */
        QUIET,
        /** Shown, and always runs to its end. */
        AWAITED,
        /** Shown with its progress and a Cancel button. */
        CANCELLABLE
    }
}
