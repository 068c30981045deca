package org.waterloop.desktop.comparison;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.simulation.Snapshot;

/** How one quantity differs between two runs at each element of either. Making one reads both runs from end to end. */
final class Differences {
    private final RunPair runs;
    private final Measure.Result measure;
    private final List<Row> rows;

    /** Which of the runs have an element. */
    enum Presence {
        BOTH,
        RUN,
        REFERENCE
    }

    /**
     * One element.
     *
     * @param position in the run, or in the reference if only that has it
     * @param largest the difference that is furthest from zero, in the model's units; NaN without any
     * @param period of the run, in which that first arose; -1 without any
     */
    record Row(String name, Presence presence, int position, double largest, int period) {}

    /** Elements of one run come first, and then the largest differences. */
    Differences(RunPair runs, Measure.Result measure) {
        this.runs = runs;
        this.measure = measure;
        Table<?> table = measure.table();
        Elements<?> elements = runs.run().model().all(table);
        double[] largest = new double[elements.size()];
        int[] periods = new int[elements.size()];
        Arrays.fill(largest, Double.NaN);
        Arrays.fill(periods, -1);
        for (int period : runs.sharedPeriods()) {
            Snapshot own = runs.run().snapshot(period);
            Snapshot other = runs.referenceAt(period).orElseThrow();
            for (int element = 0; element < largest.length; element++) {
                double difference = runs.both(measure, own, other, element).difference();
                if (!Double.isNaN(difference)
                        && (periods[element] < 0 || Math.abs(difference) > Math.abs(largest[element]))) {
                    largest[element] = difference;
                    periods[element] = period;
                }
            }
        }
        Elements<?> others = runs.reference().model().all(table);
        Stream<Row> present = IntStream.range(0, largest.length)
                .mapToObj(index -> new Row(
                        elements.get(index).id(),
                        runs.counterpart(table, index) < 0 ? Presence.RUN : Presence.BOTH,
                        index,
                        largest[index],
                        periods[index]));
        Stream<Row> gone = runs.gone(table)
                .mapToObj(index -> new Row(others.get(index).id(), Presence.REFERENCE, index, Double.NaN, -1));
        rows = Stream.concat(present, gone)
                .sorted(Comparator.comparingDouble(Differences::rank))
                .toList();
    }

    private static double rank(Row row) {
        return row.presence() != Presence.BOTH ? Double.NEGATIVE_INFINITY : -Math.abs(row.largest());
    }

    boolean isOf(RunPair wanted, Measure.Result quantity) {
        return runs.equals(wanted) && measure.equals(quantity);
    }

    int count() {
        return rows.size();
    }

    /** Those with the text in their name and a difference of at least this size. One that a run lacks always differs. */
    List<Row> rows(String text, double least) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        return List.copyOf(rows.stream()
                .filter(row -> least <= 0 || row.presence() != Presence.BOTH || Math.abs(row.largest()) >= least)
                .filter(row -> row.name().toLowerCase(Locale.ROOT).contains(wanted))
                .toList());
    }

    /** At the time and in the units of a situation of these runs. Cells are only worked out when they are looked at. */
    ResultTable<Row> table(List<Row> shown, Situation now) {
        Snapshot own = runs.run().snapshot(now.period());
        Snapshot other = runs.referenceAt(now.period()).orElse(null);
        Function<Row, RunPair.Both> both = row -> row.presence() == Presence.REFERENCE
                ? new RunPair.Both(Double.NaN, ofGone(other, row))
                : runs.both(measure, own, other, row.position());
        Unit unit = measure.unit(now);
        int decimals = measure.decimals(now);
        // The time of a difference that reads as zero is only noise.
        Predicate<Row> differs = row -> Math.abs(unit.fromModel(row.largest())) >= 0.5 * Math.pow(10, -decimals);
        List<ResultColumn<Row>> columns = List.of(
                ResultColumn.text(Terms.capitalised(Terms.of(measure.table().noun())), Row::name),
                ResultColumn.number(
                        runs.name(), unit, decimals, row -> both.apply(row).value()),
                ResultColumn.number(
                        runs.referenceName(),
                        unit,
                        decimals,
                        row -> both.apply(row).reference()),
                ResultColumn.number(
                        Messages.get("comparison.difference"),
                        unit,
                        decimals,
                        row -> both.apply(row).difference()),
                ResultColumn.number(Messages.get("comparison.largest"), unit, decimals, Row::largest),
                ResultColumn.<Row>text(
                                Messages.get("comparison.when"),
                                row -> !differs.test(row) ? "" : TimeOfDay.brief(now.atPeriod(row.period())))
                        .sortedBy(row -> differs.test(row) ? row.period() : Double.NaN),
                ResultColumn.text(Messages.get("comparison.onlyIn"), row -> switch (row.presence()) {
                    case BOTH -> "";
                    case RUN -> runs.name();
                    case REFERENCE -> runs.referenceName();
                }));
        return ResultTable.of(Messages.get("comparison.of", Terms.heading(measure.attribute(), now)), columns, shown)
                .about(row -> List.of(new ElementId(measure.table(), row.name())));
    }

    private double ofGone(@Nullable Snapshot other, Row row) {
        if (other == null || !runs.canCompare(measure.attribute())) {
            return Double.NaN;
        }
        double value = measure.attribute().read(other, row.position());
        return measure.equals(Measures.FLOW) ? Math.abs(value) : value;
    }
}
