package org.waterloop.study.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.scenario.Variant;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;

/**
 * What came of calculating one scenario. Its figures are NaN without results.
 *
 * @param scenario empty for the base
 * @param results empty if errors kept it from being calculated
 * @param problems of its input and of its run
 */
public record ScenarioRun(
        Optional<String> scenario, Optional<Results> results, Optional<LowestPressure> lowest, List<Problem> problems) {

    public ScenarioRun {
        problems = List.copyOf(problems);
    }

    private static ScenarioRun of(Optional<String> scenario, Results results, List<Problem> ofInput) {
        return new ScenarioRun(
                scenario,
                Optional.of(results),
                LowestPressure.of(results),
                Stream.concat(ofInput.stream(), results.problems().stream()).toList());
    }

    /** The base, and then every scenario of the model. */
    public static List<ScenarioRun> ofAll(Model whole, Cases cases) {
        List<Optional<String>> all = Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        whole.all(Table.SCENARIOS).stream().map(scenario -> Optional.of(scenario.id())))
                .toList();
        return ofAll(whole, all, Variant::misfits, Simulation::of, cases);
    }

    /**
     * Calculates each on a thread of its own. One with errors does not hold up the others.
     *
     * @param check finds the problems of a scenario's input
     * @param preparation makes a model without errors ready
     */
    public static List<ScenarioRun> ofAll(
            Model whole,
            List<Optional<String>> scenarios,
            Function<Variant, List<Problem>> check,
            Function<Model, Simulation> preparation,
            Cases cases) {
        double[] done = new double[scenarios.size()];
        int spare = Math.max(1, cases.threads() / Math.max(1, scenarios.size()));
        // Each run reports by itself, so that a cancel need not wait for the end of one.
        return new Cases(cases.threads(), Progress.NONE)
                .solve(IntStream.range(0, done.length).boxed().toList(), index -> {
                    Optional<String> name = scenarios.get(index);
                    Variant variant = Variant.orBase(whole, name.orElse(null));
                    List<Problem> problems = check.apply(variant);
                    try {
                        ProblemException.throwIfErrors(problems);
                        Simulation simulation =
                                preparation.apply(variant.model()).withThreads(spare);
                        return of(name, simulation.run(fraction -> proceed(cases, done, index, fraction)), problems);
                    } catch (ProblemException refused) {
                        return new ScenarioRun(name, Optional.empty(), Optional.empty(), refused.problems());
                    }
                });
    }

    private static boolean proceed(Cases cases, double[] done, int index, double fraction) {
        synchronized (done) {
            done[index] = fraction;
            return cases.progress().proceed(Arrays.stream(done).sum() / done.length);
        }
    }

    public boolean isSolved() {
        return results.filter(Results::isSolved).isPresent();
    }

    public double lowestPressure() {
        return lowest.map(LowestPressure::pressure).orElse(Double.NaN);
    }

    /** Cubic metres that users asked for. */
    public double asked() {
        return figure(
                run -> run.volumeBalance().consumed() + run.volumeBalance().deficit());
    }

    /** One if nothing was asked for. */
    public double shareDelivered() {
        return figure(run -> asked() > 0 ? run.volumeBalance().consumed() / asked() : 1);
    }

    /** The joules that all pumps took over the run. */
    public double energy() {
        return figure(run -> run.energy().totalEnergy());
    }

    public double costPerDay() {
        return figure(run -> run.energy().totalCost());
    }

    public long warnings() {
        return problems.stream()
                .filter(problem -> problem.severity() == Problem.Severity.WARNING)
                .count();
    }

    private double figure(ToDoubleFunction<Results> figure) {
        return results.map(figure::applyAsDouble).orElse(Double.NaN);
    }
}
