package org.waterloop.figures.legend;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.number.RoundNumbers;

/** Ways to choose the limits that divide values over classes. */
public final class Breaks {
    /** The usual template for {@link #names}. */
    public static final String DASH = "{0} – {1}";

    private static final int LIMITS = 4;
    private static final double OUTLIERS = 0.03;
    private static final double[] SKEWED_QUANTILES = {0.3, 0.55, 0.78, 0.93};
    private static final double CROWDED = 0.55;

    /** Differences below this are rounding noise, in any unit that users read. */
    private static final double NOISE = 1e-5;

    private static final int SAMPLED_PERIODS = 12;
    private static final int SAMPLED_ELEMENTS = 2000;

    private Breaks() {}

    /** A few round limits that suit the whole run, so that a colour keeps its meaning as time passes. */
    public static List<Double> standard(Measure measure, Situation situation) {
        double[] values = sample(measure, situation);
        return situation.showsDifferenceOf(measure) ? aroundZero(values, measure.decimals(situation)) : of(values);
    }

    /** Three round limits either side of zero, none finer than the decimals that are shown. */
    static List<Double> aroundZero(double[] differences, int decimals) {
        double finest = Math.pow(10, -decimals);
        double[] sizes = Arrays.stream(differences)
                .map(Math::abs)
                .filter(size -> Double.isFinite(size) && size >= finest)
                .sorted()
                .toArray();
        double high = RoundNumbers.stepAtMost(
                1.001 * Math.max(10 * finest, sizes.length == 0 ? 0 : quantile(sizes, 1 - OUTLIERS)));
        double middle = RoundNumbers.stepAtMost(0.51 * high);
        double low = RoundNumbers.stepAtMost(0.11 * high);
        return List.of(-high, -middle, -low, low, middle, high);
    }

    /** So many limits at equal steps. */
    public static List<Double> stepped(double start, double step, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(index))
                        .add(BigDecimal.valueOf(start))
                        .doubleValue())
                .toList();
    }

    /** Limits that put about as many values of the whole run in each class; fewer where many values are equal. */
    public static List<Double> quantiles(Measure measure, Situation situation, int classes) {
        return quantiles(sample(measure, situation), classes, measure.decimals(situation));
    }

    static List<Double> quantiles(double[] values, int classes, int decimals) {
        double[] sorted = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(value -> BigDecimal.valueOf(value + 1e-9 * Math.abs(value))
                        .setScale(decimals, RoundingMode.FLOOR)
                        .doubleValue())
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return List.of(0.0);
        }
        List<Double> limits = IntStream.range(1, classes)
                .mapToObj(index -> sorted[index * sorted.length / classes])
                .filter(limit -> limit > sorted[0])
                .distinct()
                .toList();
        return limits.isEmpty() ? List.of(sorted[sorted.length - 1]) : limits;
    }

    private static double[] sample(Measure measure, Situation situation) {
        int[] periods = measure instanceof Measure.Result
                ? situation
                        .differences()
                        .map(RunPair::sharedPeriods)
                        .orElseGet(() ->
                                IntStream.range(0, situation.periodCount()).toArray())
                : new int[] {0};
        int[] elements = spread(situation.model().all(measure.table()).size(), SAMPLED_ELEMENTS);
        return Arrays.stream(spread(periods.length, SAMPLED_PERIODS))
                .mapToObj(index -> situation.atPeriod(periods[index]))
                .flatMapToDouble(then -> Arrays.stream(elements).mapToDouble(element -> measure.onMap(then, element)))
                .toArray();
    }

    private static int[] spread(int count, int most) {
        int taken = Math.min(count, most);
        return IntStream.range(0, taken)
                .map(index -> (int) ((long) index * count / taken))
                .toArray();
    }

    /** Equal steps, unless those leave most values in one class, as they do with diameters and flows. */
    public static List<Double> of(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return List.of(0.0);
        }
        List<Double> even = even(sorted);
        double crowding = largestShare(even, sorted);
        if (crowding <= CROWDED) {
            return even;
        }
        List<Double> skewed = skewed(sorted);
        return skewed.size() >= 2 && largestShare(skewed, sorted) < crowding ? skewed : even;
    }

    private static List<Double> even(double[] sorted) {
        double low = quantile(sorted, OUTLIERS);
        double high = quantile(sorted, 1 - OUTLIERS);
        if (high - low < NOISE) {
            low = sorted[0];
            high = sorted[sorted.length - 1];
        }
        if (high - low < NOISE) {
            return List.of(Math.abs(low) < NOISE ? 0 : RoundNumbers.limit(low));
        }
        // A step somewhat too small only widens the two open classes; one too large leaves classes empty.
        double step = RoundNumbers.stepAtLeast((high - low) / (LIMITS + 2.5));
        long lowest = (long) Math.floor(sorted[0] / step + 1e-9) + 1;
        long first = Math.max(lowest, Math.round((low + high) / 2 / step - (LIMITS - 1) / 2.0));
        long highest = (long) Math.floor(sorted[sorted.length - 1] / step + 1e-9);
        return RoundNumbers.multiples(step, first, Math.max(first, Math.min(highest, first + LIMITS - 1)));
    }

    private static List<Double> skewed(double[] sorted) {
        double[] aboveLowest =
                Arrays.stream(sorted).filter(value -> value > sorted[0] + NOISE).toArray();
        if (aboveLowest.length == 0) {
            return List.of();
        }
        return Arrays.stream(SKEWED_QUANTILES)
                .map(share -> RoundNumbers.limit(quantile(aboveLowest, share)))
                .filter(limit -> limit > sorted[0])
                .distinct()
                .boxed()
                .toList();
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    private static double largestShare(List<Double> limits, double[] values) {
        int[] counts = new int[limits.size() + 1];
        for (double value : values) {
            counts[classOf(limits, value)]++;
        }
        return Arrays.stream(counts).max().orElse(0) / (double) values.length;
    }

    /** The classes from low to high in words, given their limits as text. The template is for one with two limits. */
    public static List<String> names(List<String> limits, String between, Wording wording) {
        List<String> names = new ArrayList<>(List.of(wording.of("below {0}", limits.get(0))));
        for (int index = 1; index < limits.size(); index++) {
            names.add(wording.of(between, limits.get(index - 1), limits.get(index)));
        }
        names.add(wording.of("{0} and more", limits.get(limits.size() - 1)));
        return names;
    }

    /** A value on a limit belongs to the class above it, also when a change of units left it a hair below. */
    public static int classOf(List<Double> limits, double value) {
        double nudged = value + 1e-9 * Math.abs(value);
        int index = 0;
        while (index < limits.size() && nudged >= limits.get(index)) {
            index++;
        }
        return index;
    }
}
