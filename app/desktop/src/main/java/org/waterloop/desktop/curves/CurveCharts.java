package org.waterloop.desktop.curves;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.waterloop.desktop.library.GridColumn;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.model.Curve;
import org.waterloop.model.Point;
import org.waterloop.model.Unit;

/** Draws a curve as the calculation takes it, with the given points on top. */
final class CurveCharts {
    private static final int INTERVALS = 200;

    private CurveCharts() {}

    /** A curve that is unfit for use shows its points in grey, in the order in which they stand. */
    static XyChart of(Shelf.Page page, Palette palette) {
        Relation relation = Relation.of(page);
        Optional<Curve> chosen = Curves.chosen(page);
        Form form = chosen.map(curve -> Form.of(curve.shape())).orElse(Form.POINTS);
        List<GridColumn> columns = relation.columns(form, page.units());
        List<Series> series = new ArrayList<>();
        chosen.ifPresent(curve -> {
            List<Point> given = Form.pointsOf(curve.shape());
            boolean fit = Curves.isFit(page);
            Color colour = fit ? palette.accent() : palette.faintInk();
            List<Point> line = fit && relation.isHeadCurve() ? calculated(HeadCurve.of(curve), given) : given;
            if (fit && curve.shape() instanceof Curve.Parabola parabola) {
                line = Conversions.along(parabola, INTERVALS);
            } else if (fit && form == Form.DIAMETERS) {
                line = wall(given);
            }
            series.add(Series.of(shown(line, columns), colour, fit ? Series.Style.LINE : Series.Style.DASHED));
            series.add(Series.of(shown(given, columns), colour, Series.Style.MARKERS));
        });
        return new XyChart(
                series,
                new Axis(columns.get(0).heading(), form == Form.HEADS ? Axis.Kind.NUMBERS : Axis.Kind.FROM_ZERO),
                new Axis(columns.get(1).heading(), Axis.Kind.FROM_ZERO),
                Numerals.ofUser(),
                palette);
    }

    private static List<Point> calculated(HeadCurve law, List<Point> given) {
        return DoubleStream.concat(Form.flows(law, INTERVALS), given.stream().mapToDouble(Point::x))
                .sorted()
                .mapToObj(flow -> new Point(flow, law.at(flow)))
                .toList();
    }

    /** From the lowest level to a little above the last point, to show that it goes on upright. */
    private static List<Point> wall(List<Point> given) {
        Point first = given.get(0);
        Point last = given.get(given.size() - 1);
        List<Point> line = new ArrayList<>(given);
        line.add(0, new Point(Math.min(0, first.x()), first.y()));
        line.add(new Point(Math.max(1, 1.2 * last.x()), last.y()));
        return line;
    }

    private static List<Point> shown(List<Point> points, List<GridColumn> columns) {
        Unit x = columns.get(0).unit();
        Unit y = columns.get(1).unit();
        return points.stream()
                .map(point -> new Point(x.fromModel(point.x()), y.fromModel(point.y())))
                .toList();
    }
}
