package org.waterloop.figures.map;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.isoline.Isolines;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Point;

/** Isolines, which lie under the network. */
record IsolineLayer(Isolines isolines) implements SheetLayer {
    /** Points of line between two labels. A line shorter than a quarter of this gets none. */
    private static final double BETWEEN_LABELS = 280;

    /** With more lines on the page, the quick pen takes over. */
    private static final int CROWD = 200;

    @Override
    public void paint(Sheet sheet) {
        Viewport viewport = sheet.viewport();
        Palette palette = sheet.content().palette();
        List<Isolines.Line> visible = visible(viewport);
        for (Isolines.Line line : visible) {
            Color colour = line.major() ? palette.faintInk() : palette.noValue();
            double width = line.major() ? 1.2 : 0.7;
            if (visible.size() > CROWD) {
                sheet.quickLine(line.points(), width, colour);
            } else {
                sheet.graphics().setColor(colour);
                sheet.graphics().setStroke(Shapes.roundPen(width));
                sheet.graphics().draw(Shapes.line(line.points(), viewport));
            }
        }
    }

    /** The values of the major lines, which go on top of the network. */
    SheetLayer values() {
        return sheet ->
                visible(sheet.viewport()).stream().filter(Isolines.Line::major).forEach(line -> label(sheet, line));
    }

    private List<Isolines.Line> visible(Viewport viewport) {
        Extent page = viewport.extent(2);
        return isolines.lines().stream()
                .filter(line -> line.extent().touches(page))
                .toList();
    }

    private void label(Sheet sheet, Isolines.Line line) {
        Viewport viewport = sheet.viewport();
        List<Point> points = line.points();
        double toGo = BETWEEN_LABELS / 4;
        for (int index = 1; index < points.size(); index++) {
            Point from = points.get(index - 1);
            Point to = points.get(index);
            toGo -= Math.hypot(viewport.x(to) - viewport.x(from), viewport.y(to) - viewport.y(from));
            double x = (viewport.x(from) + viewport.x(to)) / 2;
            double y = (viewport.y(from) + viewport.y(to)) / 2;
            if (toGo <= 0 && sheet.room().isFree(x, y)) {
                String text = isolines.text(line.level());
                double width = Lettering.NAME.width(text);
                if (sheet.room().claim(new Rectangle2D.Double(x - width / 2 - 2, y - 7, width + 4, 14), 8)) {
                    Lettering.NAME.writeOver(sheet.graphics(), sheet.content().palette(), text, x - width / 2, y + 4);
                    toGo = BETWEEN_LABELS;
                }
            }
        }
    }
}
