package org.waterloop.study.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Tank;
import org.waterloop.model.edit.Edit;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;

/**
 * Runs the model with other factors. A point has an unknown for each group: the logarithm of its factor, over half the
 * logarithmic width of the usual bounds. Only the thread that made it may call it.
 */
final class Trials implements LeastSquares.Residuals {
    /** The bar of progress is about two thirds full after this many sets of slopes; how many are needed is not known. */
    private static final double USUAL_ITERATIONS = 8;

    private final Simulation simulation;
    private final Sampler sampler;
    private final List<Group> groups;
    private final Cases cases;
    private final int[] compared;
    private final double[] scales;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger runs = new AtomicInteger();
    private final AtomicInteger failures = new AtomicInteger();
    private volatile boolean cancelled;

    Trials(Simulation simulation, Sampler sampler, Agreement before, List<Group> groups, Cases cases) {
        this.simulation = simulation;
        this.sampler = sampler;
        this.groups = groups;
        this.cases = cases;
        compared = IntStream.range(0, before.pairs().size())
                .filter(index -> Double.isFinite(before.pairs().get(index).error()))
                .toArray();
        scales = groups.stream()
                .map(group ->
                        group.kind() == Group.Kind.DEMAND ? Bounds.DEMAND : Bounds.ofRoughness(simulation.model()))
                .mapToDouble(usual -> usual.logarithmicWidth() / 2)
                .toArray();
    }

    double factor(int group, double unknown) {
        return Math.exp(unknown * scales[group]);
    }

    double unknown(int group, double factor) {
        return Math.log(factor) / scales[group];
    }

    @Override
    public List<Optional<DMatrixRMaj>> at(List<DMatrixRMaj> points) {
        return errorsAt(points, sampler);
    }

    /** The residuals of runs in which the tanks follow their measured levels; empty if none was measured. */
    Optional<LeastSquares.Residuals> followingTanks() {
        Sampler following = sampler.followingTanks();
        return sampler.measuresTankIn(simulation.model())
                ? Optional.of(points -> errorsAt(points, following))
                : Optional.empty();
    }

    /** Whether the level of a tank may switch something, at times that then depend on all that went before. */
    boolean maySwitch() {
        Model model = simulation.model();
        return model.nodes().stream().anyMatch(Tank.class::isInstance)
                && !(model.controls().isEmpty() && model.rules().isEmpty());
    }

    private List<Optional<DMatrixRMaj>> errorsAt(List<DMatrixRMaj> points, Sampler reader) {
        return new Cases(cases.threads(), unused -> proceed())
                .solve(
                        points,
                        point -> agreement(group -> factor(group, point.get(group)), reader)
                                .map(this::weightedErrors));
    }

    Optional<Agreement> agreementAt(DMatrixRMaj point) {
        return agreementWith(group -> factor(group, point.get(group)));
    }

    /** Empty if that model is not allowed, cannot be solved, or has lost a gauge that was compared at first. */
    Optional<Agreement> agreementWith(IntToDoubleFunction factors) {
        return agreement(factors, sampler);
    }

    private Optional<Agreement> agreement(IntToDoubleFunction factors, Sampler reader) {
        Edit edit = new Edit.Batch(IntStream.range(0, groups.size())
                .boxed()
                .flatMap(group -> groups.get(group).times(factors.applyAsDouble(group)))
                .toList());
        Optional<Agreement> agreement = run(edit, reader)
                .filter(found -> Arrays.stream(compared)
                        .allMatch(index ->
                                Double.isFinite(found.pairs().get(index).error())));
        runs.incrementAndGet();
        failures.addAndGet(agreement.isEmpty() ? 1 : 0);
        return agreement;
    }

    private Optional<Agreement> run(Edit edit, Sampler reader) {
        try {
            return Optional.of(
                    reader.sample(simulation.withModel(edit.applyTo(simulation.model())), unused -> proceed()));
        } catch (ProblemException notAllowed) {
            return Optional.empty();
        }
    }

    /** The other threads hear of a cancellation through the caller, so that they too stop in the middle of a run. */
    private boolean proceed() {
        if (Thread.currentThread().equals(caller) && !cancelled) {
            double usualRuns = USUAL_ITERATIONS * (2 * groups.size() + 1);
            cancelled = !cases.progress().proceed(1 - Math.exp(-runs.get() / usualRuns));
        }
        return !cancelled;
    }

    private DMatrixRMaj weightedErrors(Agreement agreement) {
        return new DMatrixRMaj(Arrays.stream(compared)
                .mapToDouble(index -> agreement.pairs().get(index).weightedError())
                .toArray());
    }

    int runs() {
        return runs.get();
    }

    int failures() {
        return failures.get();
    }
}
