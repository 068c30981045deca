package org.waterloop.figures.measure;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.simulation.Quantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;

/**
 * A model with its results, if there are any, at one time. The results may be of an earlier version of the model:
 * they are matched to its elements by name.
 */
public final class Situation {
    private final Model model;
    private final Units units;
    private final QualityKind quality;
    private final @Nullable Results results;
    private final int period;
    private final @Nullable Snapshot snapshot;

    private final @Nullable RunPair comparison;
    private final boolean showsDifferences;
    private final @Nullable Snapshot referenceSnapshot;
    private final Set<ElementId> additions;

    private Situation(
            Model model,
            @Nullable Results results,
            int period,
            @Nullable RunPair comparison,
            boolean showsDifferences,
            Set<ElementId> additions) {
        this.additions = additions;
        this.comparison = comparison;
        this.showsDifferences = showsDifferences;
        this.referenceSnapshot = comparison != null && showsDifferences
                ? comparison.referenceAt(period).orElse(null)
                : null;
        this.model = model;
        Options options = optionsFor(model, results);
        this.units = Units.of(options);
        this.quality = options.get(Options.QUALITY);
        this.results = results;
        this.period = period;
        this.snapshot = results == null ? null : results.snapshot(period);
    }

    public static Situation of(Model model) {
        return new Situation(model, null, 0, null, false, Set.of());
    }

    /** At the period that is nearest to the time. */
    public static Situation of(Model model, Results results, Duration time) {
        return results.periodCount() == 0
                ? of(model)
                : new Situation(model, results, results.periodAt(time), null, false, Set.of());
    }

    public Situation atPeriod(int period) {
        return new Situation(model, results, period, comparison, showsDifferences, additions);
    }

    /** The comparison must be of these results. Without any, nothing changes. */
    public Situation with(RunPair wanted) {
        return results == null ? this : new Situation(model, results, period, wanted, false, additions);
    }

    /** For a map that marks the nodes and links that a scenario adds to the base. */
    public Situation marking(Set<ElementId> added) {
        return added.equals(additions)
                ? this
                : new Situation(model, results, period, comparison, showsDifferences, added);
    }

    public Set<ElementId> additions() {
        return additions;
    }

    public Optional<RunPair> comparison() {
        return Optional.ofNullable(comparison);
    }

    /** For a map whose colours and labels give each result less that of the reference, if that is another run. */
    public Situation showingDifferences() {
        return comparison == null || comparison.run().equals(comparison.reference())
                ? this
                : new Situation(model, results, period, comparison, true, additions);
    }

    /** The comparison, if a map is to show its differences. */
    public Optional<RunPair> differences() {
        return showsDifferences ? comparison() : Optional.empty();
    }

    public boolean showsDifferenceOf(Measure measure) {
        return showsDifferences && measure instanceof Measure.Result;
    }

    /** Whether a map of differences must mark the element as one that the reference lacks. */
    public boolean isAdded(Table<?> table, int element) {
        if (comparison == null || !showsDifferences) {
            return false;
        }
        int index = indexInResults(table, element);
        return index >= 0 && comparison.counterpart(table, index) < 0;
    }

    /** Both runs' values in the model's units, while differences are shown. */
    public RunPair.Both both(Measure.Result measure, int element) {
        int index = indexInResults(measure.table(), element);
        return comparison == null || snapshot == null || index < 0
                ? RunPair.Both.NONE
                : comparison.both(measure, snapshot, referenceSnapshot, index);
    }

    public Model model() {
        return model;
    }

    public Units units() {
        return units;
    }

    /** What the concentrations, ages or shares stand for. */
    public QualityKind quality() {
        return quality;
    }

    /** Empty also for a recording of only some quantities, from which no balance, report or copy can be made. */
    public Optional<Results> wholeResults() {
        return results().filter(run -> run.lacking().isEmpty());
    }

    /** A recording from a database may follow another substance than the model that it is shown on. */
    private static Options optionsFor(Model model, @Nullable Results results) {
        if (results == null || results.lacking().isEmpty()) {
            return model.options();
        }
        Options recorded = results.model().options();
        return model.options()
                .with(Options.QUALITY, recorded.get(Options.QUALITY))
                .with(Options.CHEMICAL_UNIT, recorded.get(Options.CHEMICAL_UNIT));
    }

    public Optional<Results> results() {
        return Optional.ofNullable(results);
    }

    public int period() {
        return period;
    }

    /** 0 without results. */
    public int periodCount() {
        return results == null ? 0 : results.periodCount();
    }

    public Duration time() {
        return snapshot == null ? Duration.ZERO : snapshot.time();
    }

    /** Whether the two differ in their time at most. */
    @SuppressWarnings("ReferenceEquality") // Asked for every frame; an equal copy only costs the caller some work.
    public boolean sharesDataWith(Situation other) {
        return model == other.model
                && results == other.results
                && comparison == other.comparison
                && additions.equals(other.additions)
                && showsDifferences == other.showsDifferences;
    }

    public boolean isCutOff(int node) {
        int index = indexInResults(Table.NODES, node);
        return snapshot != null && index >= 0 && snapshot.isCutOff(index);
    }

    public Optional<LinkState> state(int link) {
        int index = indexInResults(Table.LINKS, link);
        return snapshot == null || index < 0 ? Optional.empty() : Optional.of(snapshot.state(index));
    }

    double result(Table<?> table, Quantity quantity, int element) {
        int index = indexInResults(table, element);
        return results == null
                        || snapshot == null
                        || index < 0
                        || results.lacking().contains(quantity)
                ? Double.NaN
                : quantity.read(snapshot, index);
    }

    /** Empty for an element that was not calculated. */
    double[] series(Table<?> table, Quantity quantity, int element) {
        int index = indexInResults(table, element);
        return results == null || index < 0 ? new double[0] : results.series(quantity, index);
    }

    @SuppressWarnings("ReferenceEquality") // Versions of a model share the tables that no edit has touched.
    private int indexInResults(Table<?> table, int element) {
        if (results == null) {
            return -1;
        }
        Elements<?> calculated = results.model().all(table);
        Elements<?> present = model.all(table);
        return calculated == present
                ? element
                : calculated.position(present.get(element).id());
    }
}
