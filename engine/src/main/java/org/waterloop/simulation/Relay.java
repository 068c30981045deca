package org.waterloop.simulation;

import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Does tasks in their order on a thread of its own, while the thread that hands them over goes on. */
final class Relay implements Executor, AutoCloseable {
    /** Enough to even out steps of unequal length, and few enough to keep the memory flat. */
    private static final int BACKLOG = 16;

    private static final long PATIENCE_MILLISECONDS = 200;

    private final BlockingQueue<Optional<Runnable>> tasks = new ArrayBlockingQueue<>(BACKLOG);
    private final Thread worker = new Thread(this::work, "waterloop-quality");
    private final Runnable whileWaiting;
    private volatile @Nullable Throwable failure;
    private volatile boolean unwanted;
    private boolean finished;

    /** What is given is done now and then while the other thread is waited for, and may end the wait by throwing. */
    Relay(Runnable whileWaiting) {
        this.whileWaiting = whileWaiting;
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
            failure = cancelled();
        }
    }

    /** Throws what an earlier task threw. */
    @Override
    public void execute(Runnable task) {
        hand(Optional.of(task));
        rethrow();
    }

    private void hand(Optional<Runnable> task) {
        try {
            while (!tasks.offer(task, PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                whileWaiting.run();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw cancelled();
        }
    }

    /** Waits until all tasks are done. */
    void finish() {
        hand(Optional.empty());
        await(whileWaiting);
        rethrow();
        finished = true;
    }

    boolean isFinished() {
        return finished;
    }

    /** For a long task to call now and then: it throws once nobody waits for the task any more. */
    void requireWanted() {
        if (unwanted) {
            throw cancelled();
        }
    }

    /** Drops the tasks that are left. The thread is not interrupted, since that would close a file that it writes. */
    @Override
    public void close() {
        unwanted = true;
        tasks.clear();
        tasks.add(Optional.empty());
        await(() -> {});
    }

    private void await(Runnable meanwhile) {
        try {
            for (worker.join(PATIENCE_MILLISECONDS); worker.isAlive(); worker.join(PATIENCE_MILLISECONDS)) {
                meanwhile.run();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw cancelled();
        }
    }

    private static CancellationException cancelled() {
        return new CancellationException("the calculation was cancelled");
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
