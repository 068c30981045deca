package org.waterloop.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.results.Runner;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.simulation.Moment;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.sparse.SolverKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The model and the flags that all calculating commands share. A flag beats what the model says. */
final class Calculation extends ModelChoice {

    @Option(names = "--start", paramLabel = "H", order = Usage.SHARED, description = "The first hour, as 7.5 or 7:30.")
    @Nullable
    Duration start;

    @Option(names = "--stop", paramLabel = "H", order = Usage.SHARED, description = "The last hour.")
    private @Nullable Duration stop;

    @Option(names = "--year", paramLabel = "Y", order = Usage.SHARED, description = "The year, for growth in demand.")
    private @Nullable Integer year;

    @Option(
            names = "--accurate",
            order = Usage.SHARED,
            description = "Follow tanks and recirculating loops better than EPANET does.")
    private boolean accurate;

    @Option(
            names = "--solver",
            paramLabel = "tuned|ejml",
            order = Usage.SHARED,
            description = "The linear solver; ejml is slower, and there as a check.")
    SolverKind solver = SolverKind.TUNED;

    @Mixin
    ThreadsFlag threads = new ThreadsFlag();

    /** For the model that was read, or one made from it that needs no new check. */
    Simulation prepare(Model model) {
        return prepare(model, start);
    }

    /** With another start; null leaves the model's. */
    Simulation prepare(Model model, @Nullable Duration first) {
        Options options = model.options();
        options = first == null ? options : options.with(Options.START, first);
        options = stop == null ? options : options.with(Options.STOP, stop);
        options = year == null ? options : options.with(Options.YEAR, year);
        options = accurate ? options.with(Options.ACCURATE, true) : options;
        return Simulation.ofValidated(model.withOptions(options))
                .withSolver(solver)
                .withThreads(threads.count());
    }

    boolean namesPeriod() {
        return start != null || stop != null;
    }

    /** A whole run, with its warnings told. It uses saved hydraulics as the model says, but only {@code run} saves them. */
    Results results(Model model, PrintWriter err) {
        try (TerminalProgress progress = new TerminalProgress(err)) {
            Results results = new Runner(prepare(model), file, new OutputFiles(List.of()))
                    .withoutSaving()
                    .run(progress);
            results.problems().forEach(err::println);
            return results;
        }
    }

    /** The run held still at a time, or else at its start. */
    static Moment moment(Simulation simulation, @Nullable Duration time, PrintWriter err) {
        try (TerminalProgress progress = new TerminalProgress(err)) {
            return simulation.momentAt(
                    time == null ? simulation.model().options().get(Options.START) : time, progress);
        }
    }

    static void requireWithin(Results results, Duration time) {
        if (results.periodCount() == 0) {
            throw new ProblemException(Problem.error("the run gave no results"));
        }
        Duration first = results.time(0);
        Duration last = results.time(results.periodCount() - 1);
        if (time.compareTo(first) < 0 || time.compareTo(last) > 0) {
            throw new ProblemException(Problem.error(
                    "--time {0} lies outside the results, which run from {1} to {2}",
                    Times.format(time), Times.format(first), Times.format(last)));
        }
    }
}
