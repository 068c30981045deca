package org.waterloop.figures.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.ValvePlace;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.IsolationValve;

/** Isolation valves: solid bow ties, or strokes across the pipe where there are many. Those that a study marks stand out. */
record IsolationValveLayer(MapOptions options) implements SheetLayer {
    private static final int MOST_NAMED = 30;
    private static final int MOST_AS_SYMBOLS = 200;

    /** More would hide the colours of the network, unless these are about the valves. */
    private static final int MOST_AS_STROKES = 400;

    private static final int MOST_IN_A_STUDY = 5000;

    /** Links of this length, in points, have room for a symbol at each end. */
    private static final double ROOMY = 30;

    private static final Shape BOW_TIE = Shapes.polygon(-4, -3.5, 4, 3.5, 4, -3.5, -4, 3.5);

    private record Mark(String name, double x, double y, double direction) {}

    @Override
    public void paint(Sheet sheet) {
        Palette palette = sheet.content().palette();
        Shading shading = sheet.content().colouring().overlay().valves();
        boolean studied = !shading.shades().isEmpty();
        List<Mark> marks = options.symbols() || studied ? marks(sheet) : List.of();
        if (marks.size() <= MOST_AS_SYMBOLS || (sheet.spacing() >= ROOMY && marks.size() <= MOST_IN_A_STUDY)) {
            marks.forEach(mark -> symbol(sheet, mark, palette.ink(), 1));
        } else if (marks.size() <= (studied ? MOST_IN_A_STUDY : MOST_AS_STROKES)) {
            QuickPen pen = sheet.quickPen();
            for (Mark mark : marks) {
                double right = 2.8 * Math.sin(mark.direction());
                double down = 2.8 * Math.cos(mark.direction());
                pen.line(mark.x() - right, mark.y() - down, mark.x() + right, mark.y() + down, 1.1, palette.ink());
            }
        }
        List<Mark> named = new ArrayList<>();
        for (Mark mark : marks) {
            Shade shade = shading.byName().get(mark.name());
            if (shade != null && shade.width() > 0) {
                symbol(
                        sheet,
                        mark,
                        shade.on(palette),
                        shade.width() / BOW_TIE.getBounds2D().getWidth());
                named.add(mark);
            }
        }
        boolean allNamed =
                marks.size() <= (options.linkLabels().contains(MapOptions.NAME) ? MOST_AS_SYMBOLS : MOST_NAMED);
        (named.isEmpty() && allNamed ? marks : named).forEach(mark -> writeName(sheet, mark));
    }

    private static List<Mark> marks(Sheet sheet) {
        Viewport viewport = sheet.viewport();
        Extent page = viewport.extent(6);
        NetworkShape shape = sheet.content().shape();
        List<Mark> marks = new ArrayList<>();
        for (IsolationValve valve : shape.model().isolationValves()) {
            ValvePlace.of(valve.seat(), shape, viewport)
                    .filter(place -> page.contains(place.point()))
                    .ifPresent(place -> marks.add(new Mark(
                            valve.id(),
                            viewport.x(place.point()),
                            viewport.y(place.point()),
                            viewport.direction(place.direction()))));
        }
        return marks;
    }

    private static void symbol(Sheet sheet, Mark mark, Color colour, double size) {
        AffineTransform placing = AffineTransform.getTranslateInstance(mark.x(), mark.y());
        placing.rotate(-mark.direction());
        placing.scale(size, size);
        Shape outline = placing.createTransformedShape(BOW_TIE);
        Graphics2D graphics = sheet.graphics();
        graphics.setColor(sheet.content().palette().ground());
        graphics.setStroke(Shapes.roundPen(1.5));
        graphics.draw(outline);
        graphics.setColor(colour);
        graphics.fill(outline);
        sheet.room().takeAround(mark.x(), mark.y(), 3.5 * size);
    }

    /** At the first corner that has room. */
    private static void writeName(Sheet sheet, Mark mark) {
        double width = Lettering.SMALL.width(mark.name());
        for (double top : new double[] {mark.y() - 19, mark.y() + 7}) {
            for (double left : new double[] {mark.x() + 10, mark.x() - 10 - width}) {
                if (sheet.room().claim(new Rectangle2D.Double(left, top, width, 12), 0)) {
                    Lettering.SMALL.writeOver(sheet.graphics(), sheet.content().palette(), mark.name(), left, top + 10);
                    return;
                }
            }
        }
    }
}
