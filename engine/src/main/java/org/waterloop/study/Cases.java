package org.waterloop.study;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waterloop.simulation.Progress;

/**
 * Works through the cases of a study on several threads. A case must not depend on which cases its thread did before, so
 * that the answers are the same for any number of threads.
 *
 * @param progress is asked on the calling thread, after each case that it does
 */
public record Cases(int threads, Progress progress) {
    public Cases {
        if (threads < 1) {
            throw new IllegalArgumentException("there must be at least one thread");
        }
    }

    public static Cases onAllCores() {
        return onAllCores(Progress.NONE);
    }

    public static Cases onAllCores(Progress progress) {
        return new Cases(Runtime.getRuntime().availableProcessors(), progress);
    }

    /** The answers, in the order of the cases. */
    public <C, A> List<A> solve(List<C> cases, Function<C, A> solver) {
        return solveWith(cases, () -> solver);
    }

    /** The same, with a solver for each thread, which may keep room to work in. */
    public <C, A> List<A> solveWith(List<C> cases, Supplier<Function<C, A>> solvers) {
        Batch<C, A> batch = new Batch<>(cases, solvers);
        List<Thread> others = IntStream.range(1, Math.min(threads, cases.size()))
                .mapToObj(number -> new Thread(() -> batch.work(Progress.NONE), "waterloop-study-" + number))
                .toList();
        others.forEach(Thread::start);
        batch.work(progress);
        others.forEach(batch::await);
        return batch.answers();
    }

    private static final class Batch<C, A> {
        private final List<C> cases;
        private final Supplier<Function<C, A>> solvers;
        private final AtomicReferenceArray<A> answers;
        private final AtomicInteger taken = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private final AtomicReference<Throwable> failure = new AtomicReference<>();

        Batch(List<C> cases, Supplier<Function<C, A>> solvers) {
            this.cases = cases;
            this.solvers = solvers;
            answers = new AtomicReferenceArray<>(cases.size());
        }

        void work(Progress progress) {
            try {
                Function<C, A> solver = solvers.get();
                for (int next = taken.getAndIncrement();
                        next < cases.size() && failure.get() == null;
                        next = taken.getAndIncrement()) {
                    answers.set(next, solver.apply(cases.get(next)));
                    progress.report((double) done.incrementAndGet() / cases.size());
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            }
        }

        void await(Thread worker) {
            try {
                worker.join();
            } catch (InterruptedException interrupted) {
                failure.compareAndSet(null, new CancellationException("the calculation was cancelled"));
                Thread.currentThread().interrupt();
            }
        }

        List<A> answers() {
            if (failure.get() instanceof RuntimeException thrown) {
                throw thrown;
            }
            if (failure.get() instanceof Error thrown) {
                throw thrown;
            }
            return IntStream.range(0, cases.size()).mapToObj(answers::get).toList();
        }
    }
}
