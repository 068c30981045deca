package org.waterloop.figures.chart;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Picks the points of a long series that make a difference on the page. */
final class Thinning {
    /** Fine enough for a sharp screen and for paper. */
    private static final double COLUMNS_PER_POINT = 2;

    private Thinning() {}

    /** Of the points in each narrow column the first, lowest, highest and last, so that no peak or gap is lost. */
    static int[] ofLine(double[] xs, double[] ys, DoubleUnaryOperator x) {
        BitSet kept = new BitSet();
        int index = 0;
        while (index < ys.length) {
            int first = index++;
            int lowest = first;
            int highest = first;
            long column = column(x, xs[first]);
            while (index < ys.length
                    && column(x, xs[index]) == column
                    && Double.isFinite(ys[index]) == Double.isFinite(ys[first])) {
                lowest = ys[index] < ys[lowest] ? index : lowest;
                highest = ys[index] > ys[highest] ? index : highest;
                index++;
            }
            kept.set(first);
            kept.set(lowest);
            kept.set(highest);
            kept.set(index - 1);
        }
        return kept.stream().toArray();
    }

    /** One of the markers that fall on the same spot. */
    static int[] ofMarkers(double[] xs, double[] ys, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        Set<Long> taken = new HashSet<>();
        return IntStream.range(0, ys.length)
                .filter(index -> taken.add((Math.round(x.applyAsDouble(xs[index]) / 2) << 32)
                        + Math.round(y.applyAsDouble(ys[index]) / 2)))
                .toArray();
    }

    private static long column(DoubleUnaryOperator x, double value) {
        return (long) Math.floor(COLUMNS_PER_POINT * x.applyAsDouble(value));
    }
}
