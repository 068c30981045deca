package org.waterloop.figures.measure;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Dimension;
import org.waterloop.model.Elements;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Quantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;

/**
 * A run beside a reference. Elements are matched by name and reporting times by the clock; nothing is interpolated.
 * Values are in the model's units, so the two may be shown in different ones.
 */
public final class RunPair {
    /** Below this many cubic metres a second, a flow has no direction. */
    private static final double STILL = 1e-7;

    private static final int LONGEST_NAME = 28;

    private final String name;
    private final Results run;
    private final String referenceName;
    private final Results reference;
    private final int[] nodes;
    private final int[] links;
    private final BitSet turned = new BitSet();
    private final int[] periods;
    private final int[] goneNodes;
    private final int[] goneLinks;

    /** A quantity at one element and time; NaN in a run that has none. */
    public record Both(double value, double reference) {
        public static final Both NONE = new Both(Double.NaN, Double.NaN);

        public double difference() {
            return value - reference;
        }
    }

    public RunPair(String name, Results run, String referenceName, Results reference) {
        this.name = name;
        this.run = run;
        this.referenceName = referenceName;
        this.reference = reference;
        nodes = match(run.model().nodes(), reference.model().nodes());
        links = match(run.model().links(), reference.model().links());
        goneNodes = missed(nodes, reference.model().nodes().size());
        goneLinks = missed(links, reference.model().links().size());
        for (int index = 0; index < links.length; index++) {
            if (links[index] >= 0) {
                Link own = run.model().links().get(index);
                Link other = reference.model().links().get(links[index]);
                turned.set(index, own.from().equals(other.to()) && own.to().equals(other.from()));
            }
        }
        periods = IntStream.range(0, run.periodCount()).map(this::matchPeriod).toArray();
    }

    private static int[] match(Elements<?> own, Elements<?> others) {
        return IntStream.range(0, own.size())
                .map(index -> index < others.size()
                                && others.get(index).id().equals(own.get(index).id())
                        ? index
                        : others.position(own.get(index).id()))
                .toArray();
    }

    private static int[] missed(int[] matches, int count) {
        BitSet left = new BitSet();
        left.set(0, count);
        Arrays.stream(matches).filter(match -> match >= 0).forEach(left::clear);
        return left.stream().toArray();
    }

    private int matchPeriod(int period) {
        Duration time = run.time(period).plus(clockStart(run)).minus(clockStart(reference));
        int nearest = reference.periodAt(time);
        return reference.periodCount() > 0 && reference.time(nearest).equals(time) ? nearest : -1;
    }

    private static Duration clockStart(Results results) {
        return results.model().options().get(Options.CLOCK_START);
    }

    public String name() {
        return name;
    }

    public Results run() {
        return run;
    }

    public String referenceName() {
        return referenceName;
    }

    public Results reference() {
        return reference;
    }

    /** Such as "Peak day − Base". */
    public String title() {
        return shortened(name) + " − " + shortened(referenceName);
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME - 1) + "…" : text;
    }

    /** The position in the reference of the run's element at a position, or -1. */
    public int counterpart(Table<?> table, int element) {
        return (table.equals(Table.NODES) ? nodes : links)[element];
    }

    /** The positions in the reference of the elements that the run lacks. */
    public IntStream gone(Table<?> table) {
        return Arrays.stream(table.equals(Table.NODES) ? goneNodes : goneLinks);
    }

    /** How many of the run's elements the reference lacks. */
    public int addedCount(Table<?> table) {
        return run.model().all(table).size()
                - reference.model().all(table).size()
                + (table.equals(Table.NODES) ? goneNodes : goneLinks).length;
    }

    /** The reference at the clock time of a period of the run, if it reports then. */
    public Optional<Snapshot> referenceAt(int period) {
        return period < periods.length && periods[period] >= 0
                ? Optional.of(reference.snapshot(periods[period]))
                : Optional.empty();
    }

    /** The periods of the run at whose clock time the reference reports too. */
    public int[] sharedPeriods() {
        return IntStream.range(0, periods.length)
                .filter(period -> periods[period] >= 0)
                .toArray();
    }

    /** Hours of age cannot be taken from milligrams of chlorine, nor one substance from another. */
    public boolean canCompare(Quantity quantity) {
        return (quantity.dimension() != Dimension.QUALITY && quantity.dimension() != Dimension.QUALITY_RATE)
                || substance(run).equals(substance(reference));
    }

    private static List<Object> substance(Results results) {
        Options options = results.model().options();
        QualityKind kind = options.get(Options.QUALITY);
        return kind == QualityKind.CHEMICAL
                ? List.of(
                        options.get(Options.CHEMICAL_NAME).toLowerCase(Locale.ROOT),
                        options.get(Options.CHEMICAL_UNIT).toLowerCase(Locale.ROOT))
                : List.of(kind);
    }

    /** What a snapshot of the reference has for an element of the run. A flow has the sign that the run would give it. */
    double ofReference(Measure.Result measure, Snapshot snapshot, int element) {
        int other = counterpart(measure.table(), element);
        if (other < 0 || !canCompare(measure.attribute())) {
            return Double.NaN;
        }
        double value = measure.attribute().read(snapshot, other);
        return measure.equals(Measures.FLOW) && turned.get(element) ? -value : value;
    }

    /** For each of the run's elements at these positions, a value for each period of the reference. */
    public List<double[]> seriesOfReference(Measure.Result measure, int... elements) {
        double[][] series = new double[elements.length][reference.periodCount()];
        for (int period = 0; period < reference.periodCount(); period++) {
            Snapshot snapshot = reference.snapshot(period);
            for (int index = 0; index < elements.length; index++) {
                series[index][period] = ofReference(measure, snapshot, elements[index]);
            }
        }
        return List.of(series);
    }

    /**
     * Flows count in the direction in which the water runs in the run, so more is more whichever way a link was
     * entered, and a flow that has turned round shows all of its change.
     */
    public Both both(Measure.Result measure, Snapshot own, @Nullable Snapshot other, int element) {
        double value = measure.attribute().read(own, element);
        double before = other == null ? Double.NaN : ofReference(measure, other, element);
        boolean backwards = measure.equals(Measures.FLOW) && (Math.abs(value) < STILL ? before < 0 : value < 0);
        return backwards ? new Both(-value, -before) : new Both(value, before);
    }

    /** What a reader must know about the two runs before trusting their differences. */
    public List<Message> caveats() {
        List<Message> caveats = new ArrayList<>();
        int shared = sharedPeriods().length;
        if (!run.isSolved() || !reference.isSolved()) {
            caveats.add(Message.of("{0} has steps that could not be solved", run.isSolved() ? referenceName : name));
        }
        if (shared == 0) {
            caveats.add(Message.of("the runs have no reporting time in common"));
        } else if (shared < Math.max(run.periodCount(), reference.periodCount())) {
            caveats.add(Message.of(
                    "the runs have {0} and {1} reporting times, and only the {2} that they share are compared",
                    run.periodCount(), reference.periodCount(), shared));
        }
        if (!clockStart(run).equals(clockStart(reference))) {
            caveats.add(Message.of("the runs start at different times of day, and are matched by the clock"));
        }
        if (Stream.of(Dimension.FLOW, Dimension.PRESSURE)
                .anyMatch(kind -> !symbol(run, kind).equals(symbol(reference, kind)))) {
            caveats.add(Message.of(
                    "the results of {0} are converted from {1} and {2}",
                    referenceName, symbol(reference, Dimension.FLOW), symbol(reference, Dimension.PRESSURE)));
        }
        if (!canCompare(NodeQuantity.QUALITY)) {
            caveats.add(Message.of("water quality is not compared, since the runs did not calculate the same kind"));
        }
        return caveats;
    }

    private static String symbol(Results results, Dimension dimension) {
        return Units.of(results.model().options()).unit(dimension).symbol();
    }
}
