package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.results.OutReader;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.results.RunCompanion;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import picocli.CommandLine.Option;

/** {@code --restart}, which goes on from the results of an earlier run. */
final class RestartFlag {
    @Option(
            names = "--restart",
            paramLabel = "FILE",
            description = "Go on from these binary results, at the hour that --start gives.")
    private @Nullable Path file;

    /** What is read, and so must not be written over. */
    Stream<Path> files() {
        return file == null ? Stream.empty() : Stream.of(file, RunCompanion.fileOf(file));
    }

    /** The whole run, unless a restart is asked for. */
    Simulation prepare(Calculation calculation, Model model, boolean namesHydraulics, PrintWriter err) {
        if (file == null) {
            return calculation.prepare(model);
        }
        Duration time = calculation.start;
        if (time == null) {
            throw new ProblemException(Problem.error("--restart needs the hour to go on from; give it with --start"));
        }
        if (namesHydraulics) {
            throw new ProblemException(Problem.error("a restart cannot save or use hydraulics"));
        }
        Simulation whole = calculation.prepare(model, null);
        return whole.restartedFrom(read(file, whole.model(), err), time);
    }

    /** The .WLR file has more digits than the results file, and the model as it was. */
    private static Results read(Path results, Model model, PrintWriter err) {
        RunCompanion.Found found = RunCompanion.read(results, fraction -> true);
        found.unused()
                .forEach(problem ->
                        err.println(new Problem(Problem.Severity.NOTICE, problem.place(), null, problem.message())));
        return found.run().map(RunArchive::results).orElseGet(() -> {
            Results read = OutReader.read(results, model, fraction -> true);
            read.problems().forEach(err::println);
            return read;
        });
    }
}
