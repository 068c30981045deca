package org.waterloop.desktop.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.law.TankGeometry;
import org.waterloop.model.Curve;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Tank;
import org.waterloop.model.Units;

/** Gives the curve of a tank or of an efficiency another form. */
final class Conversions {
    private static final int INTERVALS = 10;

    private Conversions() {}

    /** Between heads and levels the numbers stay. Diameters count from the lowest level of the first tank that has the curve. */
    static Curve.Shape tank(Curve curve, Form form, Model model) {
        Units units = Units.of(model.options());
        List<Point> points = Form.pointsOf(curve.shape());
        Form from = Form.of(curve.shape());
        Optional<Tank> user = model.nodes().stream()
                .filter(Tank.class::isInstance)
                .map(Tank.class::cast)
                .filter(tank -> curve.id().equals(tank.shape().volumeCurve()))
                .findFirst();
        if (curve.shape() instanceof Curve.Diameters diameters) {
            double lowest = user.map(tank -> lowest(tank, form)).orElse(0.0);
            double height = Math.max(
                    user.map(tank -> tank.levels().maximum() - tank.levels().minimum())
                            .orElse(1.0),
                    points.get(points.size() - 1).x());
            TankGeometry geometry = TankGeometry.of(diameters, lowest);
            double volume = units.unit(Dimension.VOLUME).size();
            return form.through(spread(
                    lowest, lowest + height, INTERVALS, level -> Form.rounded(geometry.volumeAt(level), volume)));
        }
        if (form != Form.DIAMETERS) {
            return form.through(points);
        }
        double lowest =
                user.map(tank -> lowest(tank, from)).orElse(points.get(0).x());
        double length = units.unit(Dimension.LENGTH).size();
        List<Point> diameters = new ArrayList<>();
        for (int index = 1; index < points.size(); index++) {
            Point low = points.get(index - 1);
            Point high = points.get(index);
            double area = (high.y() - low.y()) / (high.x() - low.x());
            diameters.add(new Point(
                    Form.rounded((low.x() + high.x()) / 2 - lowest, length),
                    Form.rounded(Math.sqrt(4 * area / Math.PI), length)));
        }
        return form.through(diameters);
    }

    private static double lowest(Tank tank, Form form) {
        return tank.levels().minimum() - (form == Form.HEADS ? 0 : tank.elevation());
    }

    /** A parabola gets its top at the best point. */
    static Curve.Shape efficiency(Curve.Shape shape, Form form, Units units) {
        List<Point> points;
        if (shape instanceof Curve.Parabola parabola) {
            points = along(parabola, INTERVALS);
        } else {
            Point best = Collections.max(
                    Form.pointsOf(shape), Comparator.comparingDouble(Point::y).thenComparingDouble(Point::x));
            points = List.of(best, new Point(1.5 * best.x(), 0.75 * best.y()));
        }
        double flow = units.unit(Dimension.FLOW).size();
        return form.through(points.stream()
                .map(point -> new Point(Form.rounded(point.x(), flow), Form.rounded(point.y(), 1)))
                .toList());
    }

    static List<Point> along(Curve.Parabola parabola, int intervals) {
        return spread(0, parabola.lastFlow(), intervals, parabola::at);
    }

    private static List<Point> spread(double from, double to, int intervals, DoubleUnaryOperator y) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(index -> from + (to - from) * index / intervals)
                .mapToObj(x -> new Point(x, y.applyAsDouble(x)))
                .toList();
    }
}
