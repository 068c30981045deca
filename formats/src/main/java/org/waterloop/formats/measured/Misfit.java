package org.waterloop.formats.measured;

import java.util.Arrays;
import java.util.List;
import org.waterloop.model.Point;

/**
 * Calculated less measured, over the measurements that have a calculated value. With none, the errors are NaN.
 *
 * @param largest the error that is furthest from zero, with its sign
 */
public record Misfit(int count, double mean, double rootMeanSquare, double largest) {
    /** The calculated values stand at rising times, and are joined by straight lines. */
    public static Misfit of(double[] times, double[] calculated, List<Point> measured) {
        double[] errors = measured.stream()
                .mapToDouble(point -> at(times, calculated, point.x()) - point.y())
                .filter(Double::isFinite)
                .toArray();
        return new Misfit(
                errors.length,
                Arrays.stream(errors).average().orElse(Double.NaN),
                Math.sqrt(Arrays.stream(errors)
                        .map(error -> error * error)
                        .average()
                        .orElse(Double.NaN)),
                Arrays.stream(errors)
                        .reduce((one, other) -> Math.abs(other) > Math.abs(one) ? other : one)
                        .orElse(Double.NaN));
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
