package org.waterloop.cluster;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.waterloop.cli.Job;
import org.waterloop.cli.Venue;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;

/**
 * Runs each batch of cases as a Spark job of one task, which Spark tries again if its executor is lost. Only a few batches
 * for each core are under way, and the oldest is taken in first: so answers keep their order and do not pile up.
 */
final class SparkVenue implements Venue {
    private static final long PATIENCE_SECONDS = 30;

    /** Replies may fill this part of the driver's memory. */
    private static final int MEMORY_PARTS = 8;

    private final JavaSparkContext spark;
    private final PrintWriter err;

    SparkVenue(JavaSparkContext spark, PrintWriter err) {
        this.spark = spark;
        this.err = err;
    }

    @Override
    public <C, A> void solve(Job<C, A> job, List<C> cases, Progress progress, Consumer<A> answers) {
        SharedJob<C, A> packed = new SharedJob<>(job);
        Broadcast<SharedJob<C, A>> shared = ask(() -> spark.broadcast(packed));
        Batches batches = new Batches(Runtime.getRuntime().maxMemory() / MEMORY_PARTS);
        Queue<Future<List<byte[]>>> underWay = new ArrayDeque<>();
        int sent = 0;
        int done = 0;
        try {
            while (done < cases.size()) {
                // Executors come and go.
                int cores = ask(spark::defaultParallelism);
                while (sent < cases.size() && underWay.size() < batches.underWay(cores)) {
                    int size = batches.next(cases.size() - sent, cores);
                    underWay.add(send(shared, cases.subList(sent, sent + size)));
                    sent += size;
                }
                done += takeIn(await(underWay.remove()), batches, answers);
                progress.report((double) done / cases.size());
            }
        } finally {
            if (!spark.sc().isStopped()) {
                underWay.forEach(batch -> batch.cancel(true));
                shared.unpersist();
            }
        }
    }

    private <C, A> Future<List<byte[]>> send(Broadcast<SharedJob<C, A>> shared, List<C> cases) {
        List<byte[]> batch = List.of(Wire.encode(cases));
        return ask(() -> spark.parallelize(batch, 1)
                .map(encoded -> shared.value().solve(encoded))
                .collectAsync());
    }

    @SuppressWarnings("unchecked") // The executors send only this job's answers.
    private static <A> int takeIn(byte[] encoded, Batches batches, Consumer<A> answers) {
        SharedJob.Reply<A> reply = (SharedJob.Reply<A>) Wire.decode(encoded);
        if (!reply.problems().isEmpty()) {
            throw new ProblemException(reply.problems());
        }
        batches.learn(reply.answers().size(), reply.nanos(), encoded.length);
        reply.answers().forEach(answers);
        return reply.answers().size();
    }

    /** Spark waits for executors without end, and says so only in its log. */
    private byte[] await(Future<List<byte[]>> batch) {
        return ask(() -> {
            boolean told = false;
            while (true) {
                try {
                    return batch.get(PATIENCE_SECONDS, TimeUnit.SECONDS).get(0);
                } catch (TimeoutException slow) {
                    if (!told && hasNoExecutors()) {
                        told = true;
                        err.println(Problem.notice(
                                "still waiting for an executor; has {0} a worker with free cores and memory?",
                                spark.master()));
                    }
                }
            }
        });
    }

    /** The driver is always on the list. */
    private boolean hasNoExecutors() {
        return !spark.isLocal() && spark.sc().statusTracker().getExecutorInfos().length <= 1;
    }

    private <T> T ask(Callable<T> request) {
        try {
            return request.call();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the calculation was cancelled");
        } catch (Exception failure) {
            Throwable cause = failure instanceof ExecutionException
                    ? Objects.requireNonNullElse(failure.getCause(), failure)
                    : failure;
            // Once Spark has stopped itself, it throws about whatever it finds missing.
            String reason = spark.sc().isStopped()
                    ? "the master does not answer, or has ended the application"
                    : Failures.reason(cause);
            throw new ProblemException(Problem.error("Spark gave up on {0}: {1}", spark.master(), reason));
        }
    }

    @Override
    public void close() {
        spark.stop();
    }
}
