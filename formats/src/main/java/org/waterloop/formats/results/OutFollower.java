package org.waterloop.formats.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;

/** Writes a binary results file on a second thread while the run goes on. Its energy figures are filled in at the end. */
public final class OutFollower {
    /** The periods that may wait for their turn, which keeps the memory flat when the disk is slow. */
    private static final int BACKLOG = 64;

    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "waterloop-writer"));
    private final Deque<CompletableFuture<?>> waiting = new ArrayDeque<>();

    private OutFollower() {}

    /** A statistic is only known when all periods are. */
    public static boolean canFollow(Model model) {
        return model.options().get(Options.STATISTIC) == Options.Statistic.NONE;
    }

    /** Gives the same bytes as {@link OutWriter#write}. */
    public static Results run(Runner runner, Progress progress, String modelName, String reportName, FileChannel file)
            throws IOException {
        OutFollower follower = new OutFollower();
        OutWriter writer = new OutWriter(runner.model(), Channels.newOutputStream(file));
        AtomicLong energyAt = new AtomicLong();
        try {
            follower.later(() -> {
                writer.writeStart(modelName, reportName);
                energyAt.set(file.position());
                file.position(energyAt.get() + writer.energySize());
            });
            Results results = runner.onPeriod(snapshot -> follower.later(() -> writer.writePeriod(snapshot)))
                    .run(progress);
            follower.waiting.forEach(CompletableFuture::join);
            writer.writeEnd(results, results.periodCount());
            file.position(energyAt.get());
            writer.writeEnergy(results);
            return results;
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof UncheckedIOException unwritten) {
                throw unwritten.getCause();
            }
            // Such as a lack of memory, which the caller explains.
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed;
        } finally {
            follower.thread.shutdownNow();
        }
    }

    @FunctionalInterface
    private interface Writing {
        void run() throws IOException;
    }

    private void later(Writing writing) {
        if (waiting.size() == BACKLOG) {
            waiting.remove().join();
        }
        waiting.add(CompletableFuture.runAsync(
                () -> {
                    try {
                        writing.run();
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                },
                thread));
    }
}
