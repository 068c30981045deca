package org.waterloop.desktop.curves;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.model.Curve;
import org.waterloop.model.Point;
import org.waterloop.model.Unit;

/** The ways in which a user can give a curve. */
enum Form {
    POINTS,
    DUTY_POINT,
    THREE_POINTS,
    FORMULA,
    HEADS,
    LEVELS,
    DIAMETERS,
    TWO_POINTS;

    private static final int SAMPLES = 8;

    static Form of(Curve.Shape shape) {
        if (shape instanceof Curve.PowerLaw law) {
            return law.points().size() == 1 ? DUTY_POINT : THREE_POINTS;
        } else if (shape instanceof Curve.Storage storage) {
            return storage.aboveDatum() ? HEADS : LEVELS;
        } else if (shape instanceof Curve.Diameters) {
            return DIAMETERS;
        } else if (shape instanceof Curve.Parabola) {
            return TWO_POINTS;
        }
        return shape instanceof Curve.Formula ? FORMULA : POINTS;
    }

    /** The points that were given; a formula has those where its pieces start and end. */
    static List<Point> pointsOf(Curve.Shape shape) {
        if (shape instanceof Curve.Formula formula) {
            return formula.pieces().stream()
                    .flatMap(piece -> DoubleStream.of(piece.fromFlow(), piece.toFlow())
                            .mapToObj(flow -> new Point(flow, piece.headAt(flow))))
                    .toList();
        } else if (shape instanceof Curve.Storage storage) {
            return storage.points();
        } else if (shape instanceof Curve.Diameters diameters) {
            return diameters.points();
        } else if (shape instanceof Curve.Parabola parabola) {
            return parabola.points();
        }
        return shape instanceof Curve.PowerLaw law ? law.points() : ((Curve.Polyline) shape).points();
    }

    String title() {
        return Messages.get("curves.form." + name().toLowerCase(Locale.ROOT));
    }

    String hint() {
        return Messages.get("curves.hint." + name().toLowerCase(Locale.ROOT));
    }

    /** Not for a formula. */
    Curve.Shape through(List<Point> points) {
        return switch (this) {
            case POINTS -> new Curve.Polyline(points);
            case DUTY_POINT, THREE_POINTS -> new Curve.PowerLaw(points);
            case HEADS, LEVELS -> new Curve.Storage(points, this == HEADS);
            case DIAMETERS -> new Curve.Diameters(points);
            case TWO_POINTS -> new Curve.Parabola(points);
            case FORMULA -> throw new IllegalStateException("a formula has no points");
        };
    }

    /** The nearest head curve in this form to one that is fit for use. */
    Curve.Shape resembling(Curve curve, Unit flow, Unit head) {

        HeadCurve law = HeadCurve.of(curve);
        if (this == FORMULA) {
            return new Curve.Formula(List.of(parabola(law, flow, head)));
        }
        DoubleStream flows = switch (this) {
            case DUTY_POINT -> DoubleStream.of(law.dutyFlow());
            case THREE_POINTS -> DoubleStream.of(0, law.dutyFlow(), law.lastFlow());
            default -> flows(law, SAMPLES);
        };
        return through(flows.map(value -> rounded(value, flow.size()))
                .mapToObj(value -> new Point(value, head.toModel(Math.rint(100 * head.fromModel(law.at(value))) / 100)))
                .toList());
    }

    /** Evenly spread over the range for which the curve was given. */
    static DoubleStream flows(HeadCurve law, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(index -> law.firstFlow() + (law.lastFlow() - law.firstFlow()) * index / intervals);
    }

    /** Through both ends and the middle. */
    private static Curve.Piece parabola(HeadCurve law, Unit flow, Unit head) {
        double first = rounded(law.firstFlow(), flow.size());
        double last = rounded(law.lastFlow(), flow.size());
        double half = (last - first) / 2;
        double a = (law.at(first) - 2 * law.at(first + half) + law.at(last)) / (2 * half * half);
        double b = (law.at(last) - law.at(first)) / (last - first) - a * (first + last);
        double c = law.at(first) - (a * first + b) * first;
        double slope = head.size() / flow.size();
        return new Curve.Piece(
                first, last, rounded(a, slope / flow.size()), rounded(b, slope), rounded(c, head.size()));
    }

    /** To five digits in the unit that the user reads, and without the noise of a difference that should be 0. */
    static double rounded(double value, double unit) {
        double shown = value / unit;
        return Math.abs(shown) < 1e-14 ? 0 : unit * new BigDecimal(shown, new MathContext(5)).doubleValue();
    }
}
