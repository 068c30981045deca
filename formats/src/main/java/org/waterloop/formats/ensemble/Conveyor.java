package org.waterloop.formats.ensemble;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.waterloop.study.Cases;

/**
 * Works through cases on several threads like {@link Cases}, but hands on each answer instead of keeping them all.
 *
 * @param window how many cases may be under way, or done but waiting for an earlier one
 */
record Conveyor(Cases threads, int window) {
    /** The answers arrive in the order of the cases, on the calling thread. */
    <C, A> void run(List<C> cases, Supplier<Function<C, A>> solvers, Consumer<A> answers) {
        ExecutorService pool =
                Executors.newFixedThreadPool(threads.threads(), work -> new Thread(work, "waterloop-ensemble"));
        ThreadLocal<Function<C, A>> solver = ThreadLocal.withInitial(solvers);
        Deque<Future<A>> waiting = new ArrayDeque<>();
        try {
            for (int done = 0; done < cases.size(); done++) {
                while (waiting.size() < window && done + waiting.size() < cases.size()) {
                    C next = cases.get(done + waiting.size());
                    waiting.add(pool.submit(() -> solver.get().apply(next)));
                }
                answers.accept(await(waiting.remove()));
                threads.progress().report((done + 1.0) / cases.size());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <A> A await(Future<A> answer) {
        try {
            return answer.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the calculation was cancelled");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failed);
        }
    }
}
