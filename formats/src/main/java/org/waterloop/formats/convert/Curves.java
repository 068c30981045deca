package org.waterloop.formats.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.hydraulics.law.LinearCurve;
import org.waterloop.model.Curve;
import org.waterloop.model.Point;

/** One kind of curve drawn as another. */
final class Curves {
    private static final int STEPS = 24;

    private Curves() {}

    /** The points of a line, or many on each piece of a formula. */
    static List<Point> points(Curve curve) {
        if (!(curve.shape() instanceof Curve.Formula formula)) {
            return StandIns.points(curve.shape());
        }
        HeadCurve heads = HeadCurve.of(curve);
        List<Point> points = new ArrayList<>();
        for (Curve.Piece piece : formula.pieces()) {
            for (int step = 0; step <= STEPS; step++) {
                double flow = piece.fromFlow() + (piece.toFlow() - piece.fromFlow()) * step / STEPS;
                if (points.isEmpty() || flow > points.get(points.size() - 1).x() * (1 + 1e-9)) {
                    points.add(new Point(flow, heads.at(flow)));
                }
            }
        }
        return points;
    }

    /** Without each point that a later one equals or tops. */
    static List<Point> falling(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (Point point : points) {
            while (!kept.isEmpty() && kept.get(kept.size() - 1).y() <= point.y()) {
                kept.remove(kept.size() - 1);
            }
            kept.add(point);
        }
        return kept;
    }

    /** Leaves out, one by one, the point that lies nearest to the line between its neighbours. */
    static List<Point> thinned(List<Point> points, int most) {
        List<Point> kept = new ArrayList<>(points);
        while (kept.size() > most) {
            int least = IntStream.range(1, kept.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(index ->
                            Math.abs(new LinearCurve(List.of(kept.get(index - 1), kept.get(index + 1)))
                                            .at(kept.get(index).x())
                                    - kept.get(index).y())))
                    .orElseThrow();
            kept.remove(least);
        }
        return kept;
    }

    /** A parabola between each two flows, which meets the function at both and halfway. */
    static Curve.Formula parabolas(DoubleUnaryOperator head, double... flows) {
        List<Curve.Piece> pieces = new ArrayList<>();
        for (int index = 1; index < flows.length; index++) {
            double from = flows[index - 1];
            double to = flows[index];
            double first = head.applyAsDouble(from);
            double last = head.applyAsDouble(to);
            double a = 2 * (first + last - 2 * head.applyAsDouble((from + to) / 2)) / ((to - from) * (to - from));
            double b = (last - first) / (to - from) - a * (from + to);
            pieces.add(new Curve.Piece(from, to, a, b, first - (a * from + b) * from));
        }
        return new Curve.Formula(pieces);
    }
}
