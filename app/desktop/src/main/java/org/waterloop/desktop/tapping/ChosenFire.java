package org.waterloop.desktop.tapping;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Limits;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Point;
import org.waterloop.study.fire.FireAnswer;
import org.waterloop.study.fire.FireFlow;
import org.waterloop.study.fire.FireQuestion;
import org.waterloop.study.fire.HydrantCurve;

/** One fire in detail: the curve at its site, and the map's colours while it burns. */
record ChosenFire(FireStudy.Run run, FireAnswer answer, HydrantCurve curve, Overlay during) {
    /** The only fire of a run, or else the one at the only selected element. */
    static Optional<FireAnswer> among(FireStudy.Run run, Set<ElementId> selected) {
        return run.answers().stream()
                .filter(answer -> run.answers().size() == 1
                        || (selected.size() == 1
                                && (selected.contains(answer.site().element())
                                        || selected.contains(
                                                ElementId.node(answer.site().junction())))))
                .findFirst();
    }

    /** This solves the network some thirty times. */
    static ChosenFire workOut(FireStudy.Run run, FireAnswer answer) {
        FireFlow study = run.study();
        return new ChosenFire(
                run,
                answer,
                study.curve(answer.site()),
                study.during(answer)
                        .map(snapshot -> FireColours.during(snapshot, answer, study.question()))
                        .orElse(Overlay.NONE));
    }

    Printable.Picture picture() {
        return new Printable.Picture(
                Messages.get("fire.curveOf", answer.site().id()),
                Moments.text(run.model(), run.study().moment().time()),
                chart(Palette.LIGHT, true));
    }

    /** Beside the table there is no room for a key to every line. */
    XyChart chart(Palette palette, boolean wholeKey) {
        Amounts amounts = Amounts.of(run.model());
        FireQuestion question = run.study().question();
        List<Series> series = new ArrayList<>();
        series.add(series(curve.supply(), palette.accent(), Series.Style.LINE)
                .named(wholeKey ? Messages.get("fire.curve.network") : ""));
        if (!curve.needed().isEmpty()) {
            Color colour = SeriesColours.of(1, palette);
            series.add(series(curve.needed(), colour, Series.Style.LINE).named(Messages.get("fire.curve.hydrant")));
            series.add(series(Stream.ofNullable(curve.wideOpen()).toList(), colour, Series.Style.MARKERS));
        }
        Point corner = new Point(question.flow(), question.residual());
        series.add(series(
                        List.of(new Point(0, corner.y()), corner, new Point(corner.x(), 0)),
                        palette.faintInk(),
                        Series.Style.DASHED)
                .named(Messages.get("fire.curve.required")));
        if (Double.isFinite(answer.flow()) && answer.residualPressure() >= -0.01) {
            Point found = new Point(answer.flow(), Math.max(0, answer.residualPressure()));
            series.add(series(List.of(found), palette.selection(), Series.Style.RINGS)
                    .named(wholeKey ? Messages.get("fire.fireAt", answer.site().id()) : ""));
        }
        return new XyChart(
                series,
                new Axis(
                        Messages.get(
                                "fire.curve.flow",
                                answer.site().id(),
                                amounts.units().unit(Dimension.FLOW).symbol()),
                        Axis.Kind.FROM_ZERO),
                new Axis(
                        amounts.heading("fire.curve.pressure", Dimension.PRESSURE),
                        Axis.Kind.FROM_ZERO,
                        new Limits(0, Double.NaN)),
                Numerals.ofUser(),
                palette);
    }

    private Series series(List<Point> points, Color colour, Series.Style style) {
        Amounts amounts = Amounts.of(run.model());
        return Series.of(
                points.stream()
                        .map(point -> new Point(
                                amounts.shown(Dimension.FLOW, point.x()), amounts.shown(Dimension.PRESSURE, point.y())))
                        .toList(),
                colour,
                style);
    }
}
