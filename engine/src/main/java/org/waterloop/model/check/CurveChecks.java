package org.waterloop.model.check;

import static org.waterloop.model.check.ElementChecks.refuse;

import java.util.List;
import java.util.Optional;
import org.waterloop.model.Curve;
import org.waterloop.model.Message;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/** What makes a curve fit for its use. */
final class CurveChecks {
    private static final double STEEPEST_POWER = 20;

    private CurveChecks() {}

    static Optional<Message> objection(Table<?> table, Curve curve) {
        Curve.Shape shape = curve.shape();
        if (table.equals(Table.OTHER_CURVES)) {
            return Optional.empty();
        }
        if (shape instanceof Curve.Diameters diameters && table.equals(Table.VOLUME_CURVES)) {
            return diameters.points().stream().anyMatch(point -> point.y() <= 0)
                    ? refuse("every diameter must be more than 0")
                    : polyline(diameters.points(), 1);
        }
        if (shape instanceof Curve.Parabola parabola && table.equals(Table.EFFICIENCY_CURVES)) {
            return polyline(parabola.points(), 2).or(() -> parabola(parabola));
        }
        if (table.equals(Table.VOLUME_CURVES)) {
            return shape instanceof Curve.Storage storage
                    ? storage(storage.points())
                    : refuse("it must give volumes against levels");
        }
        boolean pump = table.equals(Table.PUMP_CURVES);
        if (shape instanceof Curve.Polyline line) {
            boolean extended = pump || table.equals(Table.HYDRANT_CURVES) || table.equals(Table.LOSS_CURVES);
            return polyline(line.points(), extended ? 2 : 1).or(() -> pump ? falling(line.points()) : Optional.empty());
        }
        if (shape instanceof Curve.PowerLaw law && pump) {
            return powerLaw(law.points());
        }
        if (shape instanceof Curve.Formula formula && (pump || table.equals(Table.HYDRANT_CURVES))) {
            return formula(formula.pieces());
        }
        return refuse("it must be given by points");
    }

    private static Optional<Message> polyline(List<Point> points, int fewest) {
        if (points.size() < fewest) {
            return refuse("it needs at least {0} points", fewest);
        }
        for (int index = 0; index < points.size(); index++) {
            Point point = points.get(index);
            if (!Double.isFinite(point.x() + point.y())) {
                return refuse("point {0} is not a number", index + 1);
            }
            if (index > 0 && point.x() <= points.get(index - 1).x()) {
                return refuse("the points must be in rising order, which point {0} is not", index + 1);
            }
        }
        return Optional.empty();
    }

    private static Optional<Message> parabola(Curve.Parabola parabola) {
        List<Point> points = parabola.points();
        if (points.size() != 2 || points.stream().anyMatch(point -> point.x() <= 0 || point.y() <= 0)) {
            return refuse("it needs two points, with a flow and an efficiency of more than 0");
        }
        if (points.get(1).y() / points.get(1).x()
                >= points.get(0).y() / points.get(0).x()) {
            return refuse("the efficiency must rise more slowly than the flow");
        }
        double best = parabola.at(parabola.lastFlow() / 2);
        return best <= 1 + 1e-9
                ? Optional.empty()
                : refuse("its best efficiency would be {0} %", Math.rint(1000 * best) / 10);
    }

    private static Optional<Message> storage(List<Point> points) {
        for (int index = 1; index < points.size(); index++) {
            if (points.get(index).y() < points.get(index - 1).y()) {
                return refuse("the volume must rise with the level, which at point {0} it does not", index + 1);
            }
        }
        return polyline(points, 2);
    }

    /** Measured curves may be flat or have a hump, but must end lower than they start. */
    private static Optional<Message> falling(List<Point> points) {
        return points.get(points.size() - 1).y() <= points.get(0).y()
                ? Optional.empty()
                : refuse("the head must fall as the flow rises");
    }

    private static Optional<Message> powerLaw(List<Point> points) {
        if (points.size() == 1) {
            return points.get(0).x() > 0 && points.get(0).y() > 0
                    ? Optional.empty()
                    : refuse("the flow and head of the duty point must be more than 0");
        }
        if (points.size() != 3 || points.get(0).x() != 0) {
            return refuse("it needs one duty point, or three points that start at no flow");
        }
        double shutOff = points.get(0).y();
        Point middle = points.get(1);
        Point last = points.get(2);
        if (shutOff <= middle.y() || middle.y() <= last.y()) {
            return refuse("the head must fall as the flow rises");
        }
        double power = Math.log((shutOff - last.y()) / (shutOff - middle.y())) / Math.log(last.x() / middle.x());
        return polyline(points, 3)
                .or(() -> power <= STEEPEST_POWER
                        ? Optional.empty()
                        : refuse("it falls too steeply after its second point"));
    }

    private static Optional<Message> formula(List<Curve.Piece> pieces) {
        for (int index = 0; index < pieces.size(); index++) {
            Curve.Piece piece = pieces.get(index);
            if (!Double.isFinite(piece.headAt(piece.toFlow()))) {
                return refuse("row {0} is not a number", index + 1);
            }
            if (piece.toFlow() <= piece.fromFlow()
                    || (index > 0 && piece.fromFlow() <= pieces.get(index - 1).fromFlow())) {
                return refuse("the flows must rise, which in row {0} they do not", index + 1);
            }
        }
        return pieces.isEmpty() ? refuse("it needs at least one row") : Optional.empty();
    }
}
