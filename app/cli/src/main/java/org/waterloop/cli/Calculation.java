package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.simulation.Moment;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.sparse.SolverKind;
import org.waterloop.study.Cases;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model and the flags that all calculating commands share. A flag beats what the model says. */
final class Calculation {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A .PRO, .inp or .tdh file.")
    Path file = Path.of("");

    @Option(names = "--start", paramLabel = "H", converter = Hours.class, description = "The first hour.")
    @Nullable
    Duration start;

    @Option(names = "--stop", paramLabel = "H", converter = Hours.class, description = "The last hour.")
    private @Nullable Duration stop;

    @Option(names = "--year", paramLabel = "Y", description = "The year, for growth in demand.")
    private @Nullable Integer year;

    @Option(names = "--accurate", description = "Follow tanks and recirculating loops better than EPANET does.")
    private boolean accurate;

    @Option(names = "--solver", paramLabel = "tuned|ejml", description = "The linear solver.")
    SolverKind solver = SolverKind.TUNED;

    @Option(names = "--threads", paramLabel = "N", description = "Use no more than this many threads.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = ChosenScenario.FLAG, paramLabel = "NAME", description = ChosenScenario.HELP)
    @Nullable
    String scenario;

    /** Reads the model of the chosen scenario, tells its warnings and notices, and throws its errors. */
    ChosenScenario read(PrintWriter err) {
        return read(file, scenario, threads, err);
    }

    /** What a summary is about. */
    String subject() {
        return subject(file, scenario);
    }

    static String subject(Path file, @Nullable String scenario) {
        return file + (scenario == null ? "" : ", scenario " + scenario);
    }

    static void requireThreads(int threads) {
        if (threads < 1) {
            throw new ProblemException(Problem.error("--threads must be at least 1, not {0}", threads));
        }
    }

    static ChosenScenario read(Path file, @Nullable String scenario, int threads, PrintWriter err) {
        requireThreads(threads);
        ChosenScenario project = new ChosenScenario(Formats.read(file), scenario);
        project.problems().stream().filter(problem -> !problem.isError()).forEach(err::println);
        ProblemException.throwIfErrors(project.problems());
        return project;
    }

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
        return Simulation.ofSound(model.withOptions(options)).withSolver(solver).withThreads(threads);
    }

    boolean namesPeriod() {
        return start != null || stop != null;
    }

    Cases cases(Progress progress) {
        return new Cases(threads, progress);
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

    boolean hasSpareThread() {
        return threads > 1;
    }
}
