package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Point;

/**
 * A tool's work in progress.
 *
 * @param rings the places that the mouse has snapped to
 * @param handles the points that can be dragged
 * @param note written beside the end of the last line
 */
public record SketchLayer(List<List<Point>> lines, List<Point> rings, List<Point> handles, String note)
        implements Layer {
    private static final double HANDLE = 8;

    public static SketchLayer ofRing(Point place) {
        return new SketchLayer(List.of(), List.of(place), List.of(), "");
    }

    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        Palette palette = content.palette();
        graphics.setColor(palette.accent());
        graphics.setStroke(Shapes.roundPen(2));
        lines.forEach(line -> graphics.draw(Shapes.line(line, viewport)));
        rings.forEach(ring -> graphics.draw(Shapes.circle(viewport.x(ring), viewport.y(ring), 7)));
        graphics.setStroke(Shapes.roundPen(1.5));
        for (Point handle : handles) {
            Shape square = new Rectangle2D.Double(
                    viewport.x(handle) - HANDLE / 2, viewport.y(handle) - HANDLE / 2, HANDLE, HANDLE);
            graphics.setColor(palette.paper());
            graphics.fill(square);
            graphics.setColor(palette.accent());
            graphics.draw(square);
        }
        if (!note.isEmpty() && !lines.isEmpty()) {
            List<Point> last = lines.get(lines.size() - 1);
            Point end = last.get(last.size() - 1);
            double left = Math.min(viewport.x(end) + 14, viewport.width() - Lettering.BODY.width(note) - 4);
            Lettering.BODY.writeOver(graphics, palette, note, left, viewport.y(end) + 22);
        }
    }
}
