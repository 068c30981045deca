package org.waterloop.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop bench}. Reading and ordering are done once and not timed; each timed run starts from nothing. */
@Command(
        name = "bench",
        customSynopsis = "waterloop bench MODEL [OPTIONS]",
        description = "Times a model's calculation, warmed up, with the results kept in memory.")
final class BenchCommand extends Subcommand {
    private static final Duration WARM_UP = Duration.ofSeconds(4);
    private static final Duration MEASURING = Duration.ofSeconds(2);
    private static final int FEWEST_RUNS = 5;

    @Mixin
    private Calculation calculation = new Calculation();

    @Option(names = "--hydraulics", description = "Leave water quality out.")
    private boolean hydraulicsOnly;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Time this many runs after one to warm up, instead of going by the clock.")
    private int runs;

    @Override
    public Integer call() {
        require(runs > 0 || !isGiven("--runs"), "--runs must be at least 1, not " + runs);
        Model model = calculation.read(err()).model();
        Simulation simulation =
                calculation.prepare(hydraulicsOnly ? model.with(Options.QUALITY, QualityKind.NONE) : model);
        Results results = simulation.run();
        if (runs <= 0) {
            time(simulation, 1, WARM_UP);
        }
        double[] times = runs > 0 ? time(simulation, runs, Duration.ZERO) : time(simulation, FEWEST_RUNS, MEASURING);
        out().println(String.format(
                Locale.ROOT,
                "median_ms=%.3f fastest_ms=%.3f runs=%d steps=%d iterations=%d",
                times[times.length / 2],
                times[0],
                times.length,
                results.summary().steps(),
                results.summary().iterations()));
        return results.isSolved() ? Commands.DONE : Commands.UNSOLVED;
    }

    /** Milliseconds for each run, in rising order. */
    private static double[] time(Simulation simulation, int fewest, Duration shortest) {
        List<Double> times = new ArrayList<>();
        long end = System.nanoTime() + shortest.toNanos();
        while (times.size() < fewest || System.nanoTime() - end < 0) {
            long start = System.nanoTime();
            simulation.run();
            times.add((System.nanoTime() - start) / 1e6);
        }
        return times.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }
}
