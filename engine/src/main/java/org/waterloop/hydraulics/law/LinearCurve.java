package org.waterloop.hydraulics.law;

import java.util.List;
import org.waterloop.model.Point;

/** Straight lines between points with rising x; the first and last run on beyond their ends. */
public final class LinearCurve implements HeadCurve {
    private final double[] xs;
    private final double[] ys;

    public LinearCurve(List<Point> points) {
        xs = points.stream().mapToDouble(Point::x).toArray();
        ys = points.stream().mapToDouble(Point::y).toArray();
    }

    @Override
    public double at(double x) {
        int segment = segment(x);
        return ys[segment] + slopeOf(segment) * (x - xs[segment]);
    }

    /** Keeps the first and last value beyond the ends. */
    public double clamped(double x) {
        return at(Math.max(firstFlow(), Math.min(x, lastFlow())));
    }

    @Override
    public double slope(double x) {
        return slopeOf(segment(x));
    }

    @Override
    public double firstFlow() {
        return xs[0];
    }

    @Override
    public double lastFlow() {
        return xs[xs.length - 1];
    }

    private int segment(double x) {
        int segment = 0;
        while (segment + 2 < xs.length && xs[segment + 1] < x) {
            segment++;
        }
        return segment;
    }

    private double slopeOf(int segment) {
        boolean line = xs.length > 1 && xs[segment + 1] > xs[segment];
        return line ? (ys[segment + 1] - ys[segment]) / (xs[segment + 1] - xs[segment]) : 0;
    }
}
