package org.waterloop.figures.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/** The lines of all links: coloured, as wide as their diameter asks, and dashed when closed. */
final class LinkLayer implements Layer {
    /** Above so many links on the page, corners are too small to see and square ends draw several times faster. */
    private static final int CROWD = 2500;

    /** Vertices closer together than this, in points, are passed over in a crowd. */
    private static final double DETAIL = 2;

    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        NetworkShape shape = content.shape();
        Extent page = viewport.extent(10);
        int[] visible = IntStream.range(0, shape.model().links().size())
                .filter(link -> {
                    Course course = shape.course(link);
                    return course != null && course.extent().touches(page);
                })
                .toArray();
        Pen pen = new Pen(graphics, viewport, visible.length > CROWD);
        double boldness = Math.max(0.55, Math.min(1.3, 0.45 + shape.typicalLength() * viewport.scale() / 28));
        for (int link : visible) {
            Course course = Objects.requireNonNull(shape.course(link));
            double usual = boldness * width(shape.model().links().get(link));
            pen.choose(
                    content.colouring().width(Table.LINKS, content.situation(), link, usual),
                    isClosed(content.situation(), link));
            pen.draw(
                    course,
                    content.linkColour(link, course.from(), course.to()),
                    content.linkColour(link, course.to(), course.from()));
        }
    }

    /** From 1.4 points for a service main to 5 for the largest transport main. */
    private static double width(Link link) {
        double diameter = link instanceof Pipe pipe ? pipe.diameter() : 0.15;
        return Math.max(1.4, Math.min(5, 1.1 + 8 * diameter));
    }

    private static boolean isClosed(Situation situation, int link) {
        return situation
                .state(link)
                .map(state -> !state.isOpen())
                .orElseGet(() -> situation.model().links().get(link).status() == LinkStatus.CLOSED);
    }

    /** Draws the links of one frame. */
    private static final class Pen {
        private static final int WIDTHS_PER_POINT = 5;

        private final Graphics2D graphics;
        private final Viewport viewport;
        private final boolean hasty;
        private final Map<Integer, Stroke> strokes = new HashMap<>();
        private final Line2D segment = new Line2D.Double();

        Pen(Graphics2D graphics, Viewport viewport, boolean hasty) {
            this.graphics = graphics;
            this.viewport = viewport;
            this.hasty = hasty;
        }

        void choose(double width, boolean dashed) {
            if (dashed) {
                graphics.setStroke(new BasicStroke(
                        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0));
            } else {
                graphics.setStroke(strokes.computeIfAbsent((int) Math.round(width * WIDTHS_PER_POINT), this::solid));
            }
        }

        private Stroke solid(int steps) {
            float width = steps / (float) WIDTHS_PER_POINT;
            return hasty ? new BasicStroke(width) : Shapes.roundPen(width);
        }

        void draw(Course course, Color start, Color end) {
            List<Point> points = course.points();
            if (start.equals(end) || course.length() * viewport.scale() < DETAIL) {
                draw(points, start);
                return;
            }
            Course.Middle middle = course.middle();
            List<Point> first = new ArrayList<>(points.subList(0, middle.segment() + 1));
            first.add(middle.point());
            draw(first, start);
            List<Point> second = new ArrayList<>(points.subList(middle.segment(), points.size()));
            second.set(0, middle.point());
            draw(second, end);
        }

        private void draw(List<Point> points, Color colour) {
            graphics.setColor(colour);
            if (!hasty) {
                graphics.draw(Shapes.line(points, viewport));
                return;
            }
            double lastX = viewport.x(points.get(0));
            double lastY = viewport.y(points.get(0));
            for (int index = 1; index < points.size(); index++) {
                double x = viewport.x(points.get(index));
                double y = viewport.y(points.get(index));
                if (index == points.size() - 1 || Math.abs(x - lastX) + Math.abs(y - lastY) > DETAIL) {
                    segment.setLine(lastX, lastY, x, y);
                    graphics.draw(segment);
                    lastX = x;
                    lastY = y;
                }
            }
        }
    }
}
