package org.waterloop.desktop.gis;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Palette;
import org.waterloop.formats.gis.network.Note;
import org.waterloop.model.Point;

/** The network after an import, with what is new in colour and a ring at each note. With a focus, it shows just that place. */
record OutlookFigure(
        Outlook outlook, List<Note> notes, @Nullable Point focus, Palette palette) implements Figure {
    private static final Color PRESENT = new Color(0x9aa4ae);
    private static final Color NEW = new Color(0x2f81d8);
    private static final Color ATTENTION = new Color(0xe0620d);
    private static final Color JOINED = new Color(0x1f9d70);
    /** More rings would hide the network, and more smooth lines would keep the window waiting. */
    private static final int MOST_IN_DETAIL = 3000;

    private static final double METRES_AROUND_FOCUS = 5;

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        graphics.setColor(palette.ground());
        graphics.fill(new Rectangle2D.Double(0, 0, width, height));
        NetworkShape shape = outlook.shape;
        Optional<Extent> area = focus == null
                ? shape.extent()
                : Optional.of(Extent.at(focus)
                        .grownBy(METRES_AROUND_FOCUS / shape.scale().metresPerUnit()));
        if (area.isEmpty()) {
            return;
        }
        Viewport view = Viewport.fitting(area.get(), width, height, 14);
        boolean detailed = focus != null || shape.model().links().size() <= MOST_IN_DETAIL;
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                detailed ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.setStroke(new BasicStroke(detailed ? 1.5f : 0));
        links(graphics, view);
        Extent seen = view.extent(0);
        for (int node = 0; detailed && node < shape.model().nodes().size(); node++) {
            Point position = shape.position(node);
            if (position != null && seen.contains(position)) {
                graphics.setColor(node < outlook.before.nodes().size() ? PRESENT : NEW);
                graphics.fill(circle(view, position, focus == null ? 1.5 : 3));
            }
        }
        notes.stream()
                .filter(note -> note.position() != null && seen.contains(note.position()))
                .limit(MOST_IN_DETAIL)
                .forEach(note -> {
                    graphics.setColor(
                            note.kind() == Note.Kind.JOINED || note.kind() == Note.Kind.SPLIT ? JOINED : ATTENTION);
                    graphics.draw(circle(view, Objects.requireNonNull(note.position()), focus == null ? 4 : 9));
                });
    }

    private void links(Graphics2D graphics, Viewport view) {
        Extent seen = view.extent(0);
        for (int link = 0; link < outlook.shape.model().links().size(); link++) {
            Course course = outlook.shape.course(link);
            if (course != null && seen.touches(course.extent())) {
                graphics.setColor(link < outlook.before.links().size() ? PRESENT : NEW);
                List<Point> points = course.points();
                for (int at = 1; at < points.size(); at++) {
                    graphics.draw(new Line2D.Double(
                            view.x(points.get(at - 1)),
                            view.y(points.get(at - 1)),
                            view.x(points.get(at)),
                            view.y(points.get(at))));
                }
            }
        }
    }

    private static Ellipse2D circle(Viewport view, Point centre, double radius) {
        return new Ellipse2D.Double(view.x(centre) - radius, view.y(centre) - radius, 2 * radius, 2 * radius);
    }
}
