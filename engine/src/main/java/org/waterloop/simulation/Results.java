package org.waterloop.simulation;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Schedule;
import org.waterloop.quality.MassBalance;
import org.waterloop.simulation.operation.Demands;
import org.waterloop.simulation.operation.Timing;

/** All that a run found. It is immutable, and values are in SI units. */
public final class Results {
    private final Model model;
    private final Timing timing;
    private final SnapshotStore store;
    private final int periodCount;
    private final HydraulicSummary summary;
    private final @Nullable MassBalance massBalance;
    private final Set<Quantity> lacking;

    /** Made when first asked for. */
    private volatile @Nullable LongFunction<DemandFactors> demandFactors;

    Results(
            Model model,
            Timing timing,
            SnapshotStore store,
            int periodCount,
            HydraulicSummary summary,
            @Nullable MassBalance massBalance) {
        this(model, timing, store, periodCount, summary, massBalance, Set.of());
    }

    private Results(
            Model model,
            Timing timing,
            SnapshotStore store,
            int periodCount,
            HydraulicSummary summary,
            @Nullable MassBalance massBalance,
            Set<Quantity> lacking) {
        this.lacking = lacking;
        this.model = model;
        this.timing = timing;
        this.store = store;
        this.periodCount = periodCount;
        this.summary = summary;
        this.massBalance = massBalance;
    }

    /** One element through time. */
    @FunctionalInterface
    public interface History<R> {
        /** At the reporting time that is nearest. */
        R at(Duration time);
    }

    public Model model() {
        return model;
    }

    /** For a recording that kept only some quantities. What its snapshots give for the others means nothing. */
    public Results without(Set<Quantity> unrecorded) {
        return new Results(model, timing, store, periodCount, summary, massBalance, Set.copyOf(unrecorded));
    }

    /** Empty for results that were calculated here. */
    public Set<Quantity> lacking() {
        return lacking;
    }

    /** The times of the run, with all its cycles. */
    public Timing timing() {
        return timing;
    }

    /** The number of reporting times. */
    public int periodCount() {
        return periodCount;
    }

    /** The reporting time of a period, counted from 0, on a clock that starts at hour 0 of the model. */
    public Duration time(int period) {
        return Duration.ofSeconds(timing.reportStart() + period * timing.reportStep());
    }

    /** The period that is nearest to a time. */
    public int periodAt(Duration time) {
        long nearest = Math.round((double) (time.toSeconds() - timing.reportStart()) / timing.reportStep());
        return (int) Math.max(0, Math.min(nearest, periodCount - 1));
    }

    public Snapshot snapshot(int period) {
        return store.get(Objects.checkIndex(period, periodCount));
    }

    /** At the nearest reporting time, which for a time outside the run is its first or last. Nothing is interpolated. */
    public Snapshot at(Duration time) {
        return snapshot(periodAt(time));
    }

    /** Throws a {@link NoSuchElementException} for a name that the model lacks, as {@link #link} does. */
    public History<NodeResult> node(String id) {
        int position = model.nodes().requirePosition(id);
        return time -> at(time).node(position);
    }

    public History<LinkResult> link(String id) {
        int position = model.links().requirePosition(id);
        return time -> at(time).link(position);
    }

    /** One value for each period, of the node or link at a position of the model's list. */
    public double[] series(Quantity quantity, int position) {
        double[] values = new double[periodCount];
        Arrays.setAll(
                values, period -> lacking.contains(quantity) ? Double.NaN : quantity.read(snapshot(period), position));
        return values;
    }

    /** The same, of the node or link with this name. */
    public double[] series(Quantity quantity, String id) {
        return series(quantity, (quantity instanceof NodeQuantity ? model.nodes() : model.links()).requirePosition(id));
    }

    /** What one demand of a junction asks for at a time, with all its factors. A specific demand counts as the first, number 0. */
    public double demandEntered(String junction, int category, Duration time) {
        if (!(model.nodes().get(junction) instanceof Junction node)) {
            return Double.NaN;
        }
        LongFunction<DemandFactors> factors = demandFactors;
        if (factors == null) {
            factors = DemandFactors.course(model, Schedule.of(model));
            demandFactors = factors;
        }
        return Demands.ofCategory(node, category, model, factors.apply(time.toSeconds()), timing, time.toSeconds());
    }

    /** Warnings, each once however often it arose, and an error for steps that could not be solved. */
    public List<Problem> problems() {
        return summary.problems();
    }

    /** False if any step had no solution; the values from then on are not to be trusted. */
    public boolean isSolved() {
        return problems().stream().noneMatch(Problem::isError);
    }

    public HydraulicSummary summary() {
        return summary;
    }

    public VolumeBalance volumeBalance() {
        return summary.volumes();
    }

    public Energy energy() {
        return summary.energy();
    }

    /** Empty without a water quality calculation. */
    public Optional<MassBalance> massBalance() {
        return Optional.ofNullable(massBalance);
    }
}
