package org.waterloop.figures.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.model.Point;

/**
 * What the layers of one frame share.
 *
 * @param raster the pixels behind the graphics; null on paper and in vector files
 * @param room where there is no symbol or text yet
 */
record Sheet(
        Graphics2D graphics,
        MapContent content,
        Viewport viewport,
        @Nullable Raster raster,
        Room room) {
    Sheet(Graphics2D graphics, MapContent content, Viewport viewport, @Nullable Raster raster) {
        this(graphics, content, viewport, raster, new Room(viewport.width(), viewport.height()));
    }

    /** The indexes of the links that are on the page or just off it. */
    int[] visibleLinks() {
        NetworkShape shape = content.shape();
        Extent page = viewport.extent(10);
        int[] visible = new int[shape.model().links().size()];
        boolean all =
                shape.extent().filter(whole -> page.union(whole).equals(page)).isPresent();
        int count = 0;
        for (int link = 0; link < visible.length; link++) {
            Course course = shape.course(link);
            if (course != null && (all || course.extent().touches(page))) {
                visible[count++] = link;
            }
        }
        return Arrays.copyOf(visible, count);
    }

    int[] visibleNodes() {
        NetworkShape shape = content.shape();
        Extent page = viewport.extent(10);
        return IntStream.range(0, shape.model().nodes().size())
                .filter(node -> {
                    Point position = shape.position(node);
                    return position != null && page.contains(position);
                })
                .toArray();
    }

    Course course(int visibleLink) {
        return Objects.requireNonNull(content.shape().course(visibleLink));
    }

    Point position(int visibleNode) {
        return Objects.requireNonNull(content.shape().position(visibleNode));
    }

    /** The length of a typical link, in points. */
    double spacing() {
        return content.shape().typicalLength() * viewport.scale();
    }

    /** Writes quiet text in a box, if that is free, on a patch of ground that keeps it readable over a picture. */
    boolean tag(String text, Rectangle2D box, double margin) {
        boolean free = room.claim(box, margin);
        if (free) {
            Color ground = content.palette().ground();
            graphics.setColor(new Color(ground.getRed(), ground.getGreen(), ground.getBlue(), 210));
            graphics.fill(new Rectangle2D.Double(box.getX() - 2, box.getY(), box.getWidth() + 4, box.getHeight()));
            Lettering.SMALL.write(graphics, content.palette().faintInk(), text, box.getX(), box.getMaxY() - 3);
        }
        return free;
    }

    /** One of very many lines through points of the map. Only on screen does it go without caps and joins. */
    void quickLine(List<Point> points, double width, Color colour) {
        if (raster == null) {
            graphics.setColor(colour);
            graphics.setStroke(Shapes.roundPen(width));
            graphics.draw(Shapes.line(points, viewport));
            return;
        }
        for (int index = 1; index < points.size(); index++) {
            Point from = points.get(index - 1);
            Point to = points.get(index);
            raster.line(viewport.x(from), viewport.y(from), viewport.x(to), viewport.y(to), width, colour);
        }
    }

    /** For very many small things. */
    QuickPen quickPen() {
        return raster != null ? raster : new QuickPen.OnGraphics(graphics);
    }
}
