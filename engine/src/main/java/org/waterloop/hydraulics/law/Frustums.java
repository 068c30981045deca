package org.waterloop.hydraulics.law;

import java.util.Arrays;
import java.util.List;
import org.waterloop.model.Point;

/** A round tank whose diameter runs straight from one given head to the next, and stays the same beyond them. */
final class Frustums {
    private final double[] heads;
    private final double[] diameters;
    private final double[] volumes;

    /** The tank is empty at the first point. */
    Frustums(List<Point> diameterByHead) {
        heads = diameterByHead.stream().mapToDouble(Point::x).toArray();
        diameters = diameterByHead.stream().mapToDouble(Point::y).toArray();
        volumes = new double[heads.length];
        for (int point = 1; point < heads.length; point++) {
            volumes[point] = volumes[point - 1]
                    + (heads[point] - heads[point - 1]) * meanArea(diameters[point - 1], diameters[point]);
        }
    }

    double volumeAt(double head) {
        int point = below(heads, head);
        return volumes[point] + (head - heads[point]) * meanArea(diameters[point], diameterAt(head));
    }

    /** The cube of a cone's diameter grows in step with its volume. */
    double headAt(double volume) {
        int point = below(volumes, volume);
        double extra = volume - volumes[point];
        double start = diameters[point];
        double end = extra > 0 ? Math.cbrt(start * start * start + 12 / Math.PI * taper(point) * extra) : start;
        return heads[point] + extra / meanArea(start, end);
    }

    double areaAt(double head) {
        return Physics.area(diameterAt(head));
    }

    private double diameterAt(double head) {
        int point = below(heads, head);
        return diameters[point] + taper(point) * Math.max(0, head - heads[point]);
    }

    private double taper(int point) {
        return point + 1 < heads.length
                ? (diameters[point + 1] - diameters[point]) / (heads[point + 1] - heads[point])
                : 0;
    }

    private static double meanArea(double one, double other) {
        return Math.PI / 12 * (one * one + one * other + other * other);
    }

    private static int below(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
