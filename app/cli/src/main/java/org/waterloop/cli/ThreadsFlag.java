package org.waterloop.cli;

import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;
import org.waterloop.study.Cases;
import picocli.CommandLine.Option;

/** {@code --threads}. */
final class ThreadsFlag {
    @Option(
            names = "--threads",
            paramLabel = "N",
            order = Usage.SHARED,
            description = "Use no more than this many threads.")
    private int count = Runtime.getRuntime().availableProcessors();

    int count() {
        if (count < 1) {
            throw new ProblemException(Problem.error("--threads must be at least 1, not {0}", count));
        }
        return count;
    }

    Cases cases(Progress progress) {
        return new Cases(count(), progress);
    }
}
