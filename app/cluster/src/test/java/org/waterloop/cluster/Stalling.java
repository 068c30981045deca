package org.waterloop.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.cli.Job;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * A real job, except that the first executor to solve the marked case never hands in that batch. It leaves its process id in
 * the folder instead, so that a test can kill it at a moment when it is sure to have work in hand.
 */
record Stalling<C, A>(Job<C, A> job, C marked, String folder) implements Job<C, A> {
    @Override
    public Solver<C, A> prepare() {
        Solver<C, A> solver = job.prepare();
        create("prepared-" + ProcessHandle.current().pid());
        return (batch, threads) -> {
            List<A> answers = solver.solve(batch, threads);
            if (batch.contains(marked) && create("claimed")) {
                create("stalled-" + ProcessHandle.current().pid());
                new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
            }
            return answers;
        };
    }

    private boolean create(String name) {
        try {
            Files.createFile(Path.of(folder, name));
            return true;
        } catch (FileAlreadyExistsException taken) {
            if (name.startsWith("prepared")) {
                throw new ProblemException(Problem.error("an executor prepared the job twice"));
            }
            return false;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Waits for an executor to stall, and gives its process id. */
    static long stalledIn(Path folder) throws IOException, InterruptedException {
        while (true) {
            try (Stream<Path> files = Files.list(folder)) {
                Optional<String> name = files.map(file -> file.getFileName().toString())
                        .filter(each -> each.startsWith("stalled-"))
                        .findAny();
                if (name.isPresent()) {
                    return Long.parseLong(name.get().substring("stalled-".length()));
                }
            }
            Thread.sleep(20);
        }
    }
}
