package org.waterloop.study.calibration;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;

/** Measurements beside what one model calculates for them. It is immutable. */
public final class Agreement {
    private final List<Pair> pairs;
    private final Map<Gauge, List<Pair>> byGauge;
    private final List<Problem> problems;

    /** The calculated value is NaN outside the run, at a node that is cut off, and from an unsolved step on. */
    public record Pair(Measurement measured, double calculated) {

        public double error() {
            return calculated - measured.value();
        }

        /** The error in uncertainties. */
        double weightedError() {
            return error() / measured.uncertainty();
        }
    }

    Agreement(List<Pair> pairs, List<Problem> problems) {
        this.pairs = List.copyOf(pairs);
        this.problems = List.copyOf(problems);
        byGauge = pairs.stream()
                .sorted(Comparator.comparing(pair -> pair.measured().gauge().quantity()))
                .collect(Collectors.groupingBy(
                        pair -> pair.measured().gauge(), LinkedHashMap::new, Collectors.toList()));
    }

    /** In order of time. */
    public List<Pair> pairs() {
        return pairs;
    }

    public List<Pair> pairs(Gauge gauge) {
        return List.copyOf(byGauge.getOrDefault(gauge, List.of()));
    }

    /** Those of one quantity stand together. */
    public List<Gauge> gauges() {
        return List.copyOf(byGauge.keySet());
    }

    public List<Observable> quantities() {
        return byGauge.keySet().stream().map(Gauge::quantity).distinct().toList();
    }

    public Misfit at(Gauge gauge) {
        return misfit(pairs(gauge).stream());
    }

    public Misfit of(Observable quantity) {
        return misfit(pairs.stream().filter(pair -> pair.measured().gauge().quantity() == quantity));
    }

    private static Misfit misfit(Stream<Pair> some) {
        return Misfit.ofPairs(some.map(pair -> new Point(pair.measured().value(), pair.calculated()))
                .toList());
    }

    /** The root mean square of all errors, each in its own uncertainty: about 1 for a model as good as its gauges. */
    public double score() {
        return score(pairs);
    }

    public double scoreAt(Gauge gauge) {
        return score(pairs(gauge));
    }

    private static double score(List<Pair> some) {
        return Math.sqrt(some.stream()
                .mapToDouble(pair -> Math.pow(pair.weightedError(), 2))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }

    /** Warnings of measurements that could not be compared, and an error for a step that could not be solved. */
    public List<Problem> problems() {
        return problems;
    }

    public boolean isSolved() {
        return problems.stream().noneMatch(Problem::isError);
    }
}
