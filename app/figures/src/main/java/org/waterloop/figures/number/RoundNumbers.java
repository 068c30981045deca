package org.waterloop.figures.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** Picks the numbers that a person would choose for an axis, a legend or a scale bar. */
public final class RoundNumbers {
    private static final double[] STEPS = {1, 2, 5, 10};
    private static final double[] LIMITS = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};
    private static final double SLACK = 1 + 1e-9;

    private RoundNumbers() {}

    /** The smallest of 1, 2 and 5 times a power of ten that is at least this positive size. */
    public static double stepAtLeast(double size) {
        double decade = decade(size);
        return tidy(Arrays.stream(STEPS)
                        .filter(step -> step * decade * SLACK >= size)
                        .min()
                        .orElse(10)
                * decade);
    }

    /** The largest of 1, 2 and 5 times a power of ten that fits in this positive size. */
    public static double stepAtMost(double size) {
        return largestWithin(STEPS, size);
    }

    /** Rounds towards zero, to a number such as 150, 250 or 600. */
    public static double limit(double value) {
        return value == 0 ? 0 : Math.copySign(largestWithin(LIMITS, Math.abs(value)), value);
    }

    /** Evenly spaced round numbers, about as many as asked, from at or below {@code low} to at or above {@code high}. */
    public static List<Double> ticks(double low, double high, int wanted) {
        double step = stepAtLeast((high - low) / wanted);
        return multiples(step, (long) Math.floor(low / step + 1e-9), (long) Math.ceil(high / step - 1e-9));
    }

    /** The step times each whole number from first to last. */
    public static List<Double> multiples(double step, long first, long last) {
        return LongStream.rangeClosed(first, last)
                .mapToObj(count -> tidy(count * step))
                .toList();
    }

    private static double largestWithin(double[] factors, double size) {
        double decade = decade(size);
        return tidy(Arrays.stream(factors)
                        .filter(factor -> factor * decade <= size * SLACK)
                        .max()
                        .orElse(1)
                * decade);
    }

    private static double decade(double size) {
        return Math.pow(10, Math.floor(Math.log10(size)));
    }

    /** Three times 0.1 should be 0.3. */
    private static double tidy(double value) {
        return new BigDecimal(value, new MathContext(12)).doubleValue();
    }
}
