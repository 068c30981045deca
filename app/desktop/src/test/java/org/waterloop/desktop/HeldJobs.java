package org.waterloop.desktop;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicBoolean;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;

/** Keeps jobs until the test lets them run, on its own thread. */
public final class HeldJobs implements Jobs {
    private final Deque<Runnable> waiting = new ArrayDeque<>();

    @Override
    public <T> Runnable start(Job<T> job) {
        AtomicBoolean cancelled = new AtomicBoolean();
        waiting.add(() -> {
            T result;
            try {
                result = job.work().apply(fraction -> !cancelled.get());
            } catch (RuntimeException failure) {
                job.onFailure().accept(failure);
                return;
            }
            job.onDone().accept(result);
        });
        return () -> cancelled.set(true);
    }

    public void finish() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }
}
