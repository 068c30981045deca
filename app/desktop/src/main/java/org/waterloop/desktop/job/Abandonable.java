package org.waterloop.desktop.job;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.waterloop.simulation.Progress;

/** Work that cannot stop half way, but changes nothing. When it is cancelled the job ends at once, and the work runs out unheeded. */
public record Abandonable<T>(Supplier<T> work) implements Function<Progress, T> {
    private static final double UNKNOWN = -1;
    private static final int LOOK_MILLISECONDS = 100;

    @Override
    public T apply(Progress progress) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "waterloop-abandonable");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return task.get(LOOK_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException busy) {
                progress.report(UNKNOWN);
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException failure) {
                if (failure.getCause() instanceof Error error) {
                    throw error;
                }
                throw failure.getCause() instanceof RuntimeException thrown
                        ? thrown
                        : new IllegalStateException(failure);
            }
        }
    }
}
