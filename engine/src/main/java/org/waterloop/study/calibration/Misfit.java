package org.waterloop.study.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.waterloop.model.Point;

/**
 * Calculated less measured, over the measurements that have a calculated value. With none, the errors are NaN.
 *
 * @param largest the error that is furthest from zero, with its sign
 * @param correlation Pearson's, between calculated and measured; NaN if either does not vary
 */
public record Misfit(int count, double mean, double rootMeanSquare, double largest, double correlation) {
    /** Values that differ by less than this share of their size differ by rounding alone. */
    private static final double ROUNDING = 1e-9;

    /** The calculated values stand at rising times, and are joined by straight lines. */
    public static Misfit of(double[] times, double[] calculated, List<Point> measured) {
        return ofPairs(measured.stream()
                .map(point -> new Point(point.y(), at(times, calculated, point.x())))
                .toList());
    }

    /** Each point has the measured value as x and the calculated one as y. */
    static Misfit ofPairs(List<Point> all) {
        List<Point> pairs = all.stream()
                .filter(pair -> Double.isFinite(pair.y() - pair.x()))
                .toList();
        return new Misfit(
                pairs.size(),
                mean(pairs, pair -> pair.y() - pair.x()),
                Math.sqrt(mean(pairs, pair -> Math.pow(pair.y() - pair.x(), 2))),
                pairs.stream()
                        .mapToDouble(pair -> pair.y() - pair.x())
                        .reduce((one, other) -> Math.abs(other) > Math.abs(one) ? other : one)
                        .orElse(Double.NaN),
                correlation(pairs));
    }

    private static double correlation(List<Point> pairs) {
        double x = mean(pairs, Point::x);
        double y = mean(pairs, Point::y);
        double spreadX = Math.sqrt(mean(pairs, pair -> Math.pow(pair.x() - x, 2)));
        double spreadY = Math.sqrt(mean(pairs, pair -> Math.pow(pair.y() - y, 2)));
        return spreadX > ROUNDING * Math.abs(x) && spreadY > ROUNDING * Math.abs(y)
                ? mean(pairs, pair -> (pair.x() - x) * (pair.y() - y)) / (spreadX * spreadY)
                : Double.NaN;
    }

    private static double mean(List<Point> pairs, ToDoubleFunction<Point> value) {
        return pairs.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    private static double at(double[] times, double[] values, double time) {
        int found = Arrays.binarySearch(times, time);
        if (found >= 0) {
            return values[found];
        }
        int next = -found - 1;
        if (next == 0 || next == times.length) {
            return Double.NaN;
        }
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }
}
