package org.waterloop.workspace.query;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;

/** Runs a step of a query on a thread of its own, and stops it when the user cancels or when it takes too much memory. */
final class Watchdog {
    private static final long POLL_MILLISECONDS = 20;

    /** H2 does not look up from a single function, such as a hash of a billion rounds. After so many polls it is left behind. */
    private static final int PATIENCE = 50;

    private final Runnable stop;
    private final long memory;
    private final Progress progress;

    Watchdog(Runnable stop, long memory, Progress progress) {
        this.stop = stop;
        this.memory = memory;
        this.progress = progress;
    }

    <T> T watch(Callable<T> step) throws SQLException {
        long before = lastingMemory();
        long allowed = Math.min(memory, (Runtime.getRuntime().maxMemory() - before) / 2);
        long nextLook = before + allowed;
        FutureTask<T> task = new FutureTask<>(step);
        Thread thread = new Thread(task, "waterloop-query");
        thread.setDaemon(true);
        thread.start();
        while (!awaitEnd(task)) {
            if (!progress.proceed(-1)) {
                throw abandon(task, new CancellationException("the query was cancelled"));
            }
            if (lastingMemory() > nextLook) {
                // Only a collection tells what the query holds from what it has dropped.
                System.gc();
                long held = lastingMemory();
                if (held > before + allowed) {
                    throw abandon(task, tooLarge());
                }
                nextLook = Math.max(nextLook, held + allowed / 4);
            }
        }
        return outcomeOf(task);
    }

    static ProblemException tooLarge() {
        return new ProblemException(Problem.error(
                "the query takes too much memory; ask for fewer rows, for example of one time, or add a limit"));
    }

    private RuntimeException abandon(Future<?> task, RuntimeException reason) {
        int polls = 0;
        do {
            stop.run();
        } while (!awaitEnd(task) && ++polls < PATIENCE);
        return reason;
    }

    private static boolean awaitEnd(Future<?> task) {
        try {
            task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException | InterruptedException notYetOrFailed) {
            return task.isDone();
        }
    }

    private static <T> T outcomeOf(Future<T> ended) throws SQLException {
        try {
            return ended.get();
        } catch (ExecutionException | InterruptedException failure) {
            if (failure.getCause() instanceof SQLException mistake) {
                throw mistake;
            } else if (failure.getCause() instanceof OutOfMemoryError) {
                throw tooLarge();
            } else if (failure.getCause() instanceof StackOverflowError) {
                throw new ProblemException(Problem.error("the query is nested too deeply"));
            }
            throw failure.getCause() instanceof RuntimeException own ? own : new IllegalStateException(failure);
        }
    }

    /** The old generation, which is the part of the heap that can have a threshold. */
    private static long lastingMemory() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
    }
}
