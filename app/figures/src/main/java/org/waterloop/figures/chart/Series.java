package org.waterloop.figures.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waterloop.figures.paint.Tints;
import org.waterloop.model.Point;

/** One line, or one set of markers, of a chart. A value that is NaN leaves a gap. */
public final class Series {
    private static final double MARKER_RADIUS = 3.5;

    private final double[] xs;
    private final double[] ys;
    private final Color colour;
    private final Style style;
    private final String name;
    private final String subject;

    /** How the points are drawn. */
    public enum Style {
        LINE,
        DASHED,
        /** Each value holds up to the next x. */
        STEPS,
        /** Steps that let a line with the same values show through. */
        DASHED_STEPS,
        MARKERS,
        /** Markers that stand out, for the present moment. */
        RINGS,
        /** A line with a tint below it. */
        AREA
    }

    /** A line without a name. There is one x for each y. */
    public Series(double[] xs, double[] ys, Color colour) {
        this(xs, ys, colour, Style.LINE, "", "");
    }

    public Series(double[] xs, double[] ys, Color colour, Style style) {
        this(xs, ys, colour, style, "", "");
    }

    private Series(double[] xs, double[] ys, Color colour, Style style, String name, String subject) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException(xs.length + " places for " + ys.length + " values");
        }
        this.xs = xs.clone();
        this.ys = ys.clone();
        this.colour = colour;
        this.style = style;
        this.name = name;
        this.subject = subject;
    }

    public static Series of(List<Point> points, Color colour, Style style) {
        return new Series(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray(),
                colour,
                style);
    }

    /** A series with a name is listed in the chart's key. */
    public Series named(String name) {
        return new Series(xs, ys, colour, style, name, name);
    }

    /** Says what it is of, for a table of its values, and leaves it out of the chart's own key. */
    public Series about(String subject) {
        return new Series(xs, ys, colour, style, name, subject);
    }

    String subject() {
        return subject;
    }

    String name() {
        return name;
    }

    public List<Point> points() {
        return IntStream.range(0, xs.length)
                .mapToObj(index -> new Point(xs[index], ys[index]))
                .toList();
    }

    DoubleStream xs() {
        return Arrays.stream(xs).filter(Double::isFinite);
    }

    DoubleStream ys() {
        return Arrays.stream(ys).filter(Double::isFinite);
    }

    /** A short piece for the key, between two places on the page. */
    void paintSample(Graphics2D graphics, double left, double right, double level) {
        List<Point> sample = isDots()
                ? List.of(new Point((left + right) / 2, level))
                : List.of(new Point(left, level), new Point(right, level));
        of(sample, colour, style == Style.AREA ? Style.LINE : style).paint(graphics, x -> x, y -> y);
    }

    private boolean isDots() {
        return style == Style.MARKERS || style == Style.RINGS;
    }

    private boolean isPresent(int index) {
        return index >= 0 && index < ys.length && Double.isFinite(xs[index] + ys[index]);
    }

    /** Tints what lies between an area's line and a level on the page. */
    void paintTint(Graphics2D graphics, DoubleUnaryOperator x, DoubleUnaryOperator y, double floor) {
        if (style != Style.AREA || ys.length == 0) {
            return;
        }
        Path2D area = new Path2D.Double();
        area.moveTo(x.applyAsDouble(xs[0]), floor);
        for (int index : Thinning.ofLine(xs, ys, x)) {
            if (isPresent(index)) {
                area.lineTo(x.applyAsDouble(xs[index]), y.applyAsDouble(ys[index]));
            }
        }
        area.lineTo(x.applyAsDouble(xs[xs.length - 1]), floor);
        graphics.setColor(Tints.of(colour, 48, Color.WHITE, graphics));
        graphics.fill(area);
    }

    void paint(Graphics2D graphics, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        graphics.setColor(colour);
        Path2D line = new Path2D.Double();
        boolean drawing = false;
        double held = 0;
        for (int index : isDots() ? Thinning.ofMarkers(xs, ys, x, y) : Thinning.ofLine(xs, ys, x)) {
            boolean present = isPresent(index);
            double across = x.applyAsDouble(xs[index]);
            double down = y.applyAsDouble(ys[index]);
            if (drawing && (style == Style.STEPS || style == Style.DASHED_STEPS) && Double.isFinite(across)) {
                line.lineTo(across, held);
            }
            if (present && style == Style.MARKERS) {
                graphics.fill(new Ellipse2D.Double(
                        across - MARKER_RADIUS, down - MARKER_RADIUS, 2 * MARKER_RADIUS, 2 * MARKER_RADIUS));
            } else if (present && style == Style.RINGS) {
                line.append(new Ellipse2D.Double(across - 7, down - 7, 14, 14), false);
            } else if (present) {
                if (!drawing) {
                    line.moveTo(across, down);
                }
                line.lineTo(across, down);
            }
            drawing = present;
            held = down;
        }
        graphics.setStroke(
                switch (style) {
                    case DASHED -> dashed(1.2f);
                    case DASHED_STEPS -> dashed(2.2f);
                    default -> new BasicStroke(1.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
                });
        graphics.draw(line);
    }

    private static BasicStroke dashed(float width) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
    }
}
