package org.waterloop.simulation;

import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Does tasks in their order on a thread of its own, while the thread that hands them over goes on. */
final class Relay implements Executor {
    /** Enough to even out steps of unequal length, and few enough to keep the memory flat. */
    private static final int BACKLOG = 16;

    private final BlockingQueue<Optional<Runnable>> tasks = new ArrayBlockingQueue<>(BACKLOG);
    private final Thread worker = new Thread(this::work, "waterloop-quality");
    private volatile @Nullable Throwable failure;

    Relay() {
        worker.setDaemon(true);
        worker.start();
    }

    /** After a failure the tasks are still taken, so that nobody waits for room. */
    private void work() {
        try {
            for (Optional<Runnable> task = tasks.take(); task.isPresent(); task = tasks.take()) {
                try {
                    if (failure == null) {
                        task.get().run();
                    }
                } catch (RuntimeException | Error thrown) {
                    failure = thrown;
                }
            }
        } catch (InterruptedException stopped) {
            // The other thread has given up the run.
        }
    }

    /** Throws what an earlier task threw. */
    @Override
    public void execute(Runnable task) {
        try {
            tasks.put(Optional.of(task));
        } catch (InterruptedException interrupted) {
            giveUp();
        }
        rethrow();
    }

    /** Waits until all tasks are done. */
    void finish() {
        try {
            tasks.put(Optional.empty());
            worker.join();
        } catch (InterruptedException interrupted) {
            giveUp();
        }
        rethrow();
    }

    private void giveUp() {
        worker.interrupt();
        Thread.currentThread().interrupt();
        throw new CancellationException("the calculation was cancelled");
    }

    private void rethrow() {
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
