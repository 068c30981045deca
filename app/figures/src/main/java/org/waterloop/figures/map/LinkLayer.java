package org.waterloop.figures.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.measure.Situation;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Elements;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/** The lines of all links: coloured, as wide as their diameter asks, and dashed when closed. */
record LinkLayer(MapOptions options, double widest) implements SheetLayer {
    /** Above so many links on the page, corners are too small to see and the quick pen takes over. */
    private static final int CROWD = 1500;

    /** Vertices closer together than this, in points, are passed over in a crowd. */
    private static final double DETAIL = 2;

    /** Of a link without a diameter, and of all links when the width does not follow it; in metres. */
    private static final double PLAIN_DIAMETER = 0.15;

    LinkLayer(MapOptions options) {
        this(options, Double.POSITIVE_INFINITY);
    }

    @Override
    public void paint(Sheet sheet) {
        int[] visible = sheet.visibleLinks();
        QuickPen pen = visible.length > CROWD ? sheet.quickPen() : null;
        double boldness = thickness() * Math.max(0.55, Math.min(1.3, 0.45 + sheet.spacing() / 28));
        Elements<Link> links = sheet.content().shape().model().links();
        LinkColours colours = new LinkColours(sheet.content());
        for (int link : visible) {
            paint(sheet, link, boldness * width(links.get(link)), colours, pen);
        }
    }

    private void paint(Sheet sheet, int link, double usual, LinkColours colours, @Nullable QuickPen pen) {
        MapContent content = sheet.content();
        Viewport viewport = sheet.viewport();
        Course course = sheet.course(link);
        double width = Math.min(widest, content.colouring().width(Table.LINKS, content.situation(), link, usual));
        double length = course.length() * viewport.scale();
        Color start = colours.of(link, course.from(), course.to());
        boolean halves = length >= DETAIL && colours.followNodes();
        Color end = halves ? colours.of(link, course.to(), course.from()) : start;
        boolean dashed = length > 2 * DETAIL && isClosed(content.situation(), link);
        if (pen != null && !dashed) {
            sketch(pen, viewport, course, width, start, end);
        } else {
            sheet.graphics().setStroke(dashed ? dashes(width) : Shapes.roundPen(width));
            draw(sheet.graphics(), viewport, course, start, end);
        }
    }

    private double thickness() {
        return switch (options.thickness()) {
            case THIN -> 0.6;
            case NORMAL -> 1;
            case THICK -> 1.5;
            case EXTRA_THICK -> 2.2;
        };
    }

    /** From 1.4 points for a service main to 5 for the largest transport main. */
    private double width(Link link) {
        double diameter = options.widthByDiameter() && link instanceof Pipe pipe ? pipe.diameter() : PLAIN_DIAMETER;
        double width = 1.1 + 8 * diameter;
        // A diameter that could not be read fails both tests, and still gets a line.
        return width > 5 ? 5 : width > 1.4 ? width : 1.4;
    }

    private static boolean isClosed(Situation situation, int link) {
        Optional<LinkState> state = situation.state(link);
        return state.isPresent()
                ? !state.get().isOpen()
                : situation.model().links().get(link).status() == LinkStatus.CLOSED;
    }

    private static Stroke dashes(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);
    }

    private static void draw(Graphics2D graphics, Viewport viewport, Course course, Color start, Color end) {
        List<Point> points = course.points();
        graphics.setColor(start);
        if (start.equals(end)) {
            graphics.draw(Shapes.line(points, viewport));
            return;
        }
        Course.Middle middle = course.middle();
        List<Point> first = new ArrayList<>(points.subList(0, middle.segment() + 1));
        first.add(middle.point());
        graphics.draw(Shapes.line(first, viewport));
        List<Point> second = new ArrayList<>(points.subList(middle.segment(), points.size()));
        second.set(0, middle.point());
        graphics.setColor(end);
        graphics.draw(Shapes.line(second, viewport));
    }

    private static void sketch(QuickPen pen, Viewport viewport, Course course, double width, Color start, Color end) {
        List<Point> points = course.points();
        Course.Middle middle = start.equals(end) ? null : course.middle();
        Color colour = start;
        double lastX = viewport.x(points.get(0));
        double lastY = viewport.y(points.get(0));
        for (int index = 1; index < points.size(); index++) {
            if (middle != null && middle.segment() == index - 1) {
                pen.line(lastX, lastY, viewport.x(middle.point()), viewport.y(middle.point()), width, start);
                lastX = viewport.x(middle.point());
                lastY = viewport.y(middle.point());
                colour = end;
            }
            double x = viewport.x(points.get(index));
            double y = viewport.y(points.get(index));
            if (index == points.size() - 1 || Math.abs(x - lastX) + Math.abs(y - lastY) > DETAIL) {
                pen.line(lastX, lastY, x, y, width, colour);
                lastX = x;
                lastY = y;
            }
        }
    }
}
