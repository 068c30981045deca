package org.waterloop.figures.map;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.waterloop.figures.background.Outlines;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.Background;
import org.waterloop.model.Point;

/** Draws the features of one GIS file for one frame, without the detail that would not show. */
final class OutlinePainter {
    private static final double WIDEST = 20;

    /** A path of this many strokes keeps a vector file small, and within what its readers take. */
    private static final int STROKES_PER_PATH = 500;

    private final Sheet sheet;
    private final Outlines outlines;
    private final Color colour;
    private final double width;
    private final Extent page;

    /** In points: vertices closer together than this count as one. */
    private final double detail;

    private final Path2D path = new Path2D.Double();

    OutlinePainter(Sheet sheet, Background.Vectors style, Outlines outlines) {
        this.sheet = sheet;
        this.outlines = outlines;
        colour = new Color(style.colour());
        width = style.width() > 0 ? Math.min(WIDEST, style.width()) : 1;
        page = sheet.viewport().extent(WIDEST);
        detail = sheet.raster() == null ? 0.2 : 1.5;
    }

    void paint() {
        int drawn = 0;
        for (int stroke = 0; stroke < outlines.strokeCount(); stroke++) {
            if (outlines.extent(stroke).touches(page)) {
                trace(outlines.start(stroke), outlines.start(stroke + 1) - 1);
                if (++drawn % STROKES_PER_PATH == 0) {
                    flush();
                }
            }
        }
        flush();
    }

    private void trace(int first, int last) {
        Viewport viewport = sheet.viewport();
        Point start = new Point(outlines.x(first), outlines.y(first));
        double fromX = viewport.x(start);
        double fromY = viewport.y(start);
        if (first == last) {
            sheet.quickPen().dot(fromX, fromY, width + 1, colour);
        }
        for (int vertex = first + 1; vertex <= last; vertex++) {
            Point next = new Point(outlines.x(vertex), outlines.y(vertex));
            double x = viewport.x(next);
            double y = viewport.y(next);
            if (vertex == last || Math.abs(x - fromX) + Math.abs(y - fromY) >= detail) {
                if (mayShow(fromX, x, viewport.width()) && mayShow(fromY, y, viewport.height())) {
                    line(fromX, fromY, x, y);
                }
                fromX = x;
                fromY = y;
            }
        }
    }

    private static boolean mayShow(double from, double to, double size) {
        return (from >= -WIDEST || to >= -WIDEST) && (from <= size + WIDEST || to <= size + WIDEST);
    }

    private void line(double fromX, double fromY, double toX, double toY) {
        Raster raster = sheet.raster();
        if (raster != null) {
            raster.line(fromX, fromY, toX, toY, width, colour);
            return;
        }
        if (!new Point2D.Double(fromX, fromY).equals(path.getCurrentPoint())) {
            path.moveTo(fromX, fromY);
        }
        path.lineTo(toX, toY);
    }

    private void flush() {
        if (path.getCurrentPoint() != null) {
            sheet.graphics().setColor(colour);
            sheet.graphics().setStroke(Shapes.roundPen(width));
            sheet.graphics().draw(path);
            path.reset();
        }
    }
}
