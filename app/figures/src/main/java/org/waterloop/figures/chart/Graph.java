package org.waterloop.figures.chart;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Point;

/**
 * Charts side by side, with their key at the right.
 *
 * @param marks names at points of the first chart; of those that would overlap, the earlier is written
 */
public record Graph(List<XyChart> charts, Key key, List<Mark> marks) implements Figure {
    private static final double GAP = 10;
    private static final double KEY_TOP = 28;

    /** A name at a point, in the units of the axes. */
    public record Mark(String name, Point point) {}

    public Graph(XyChart chart, Key key) {
        this(List.of(chart), key, List.of());
    }

    public Graph withKey(Key other) {
        return new Graph(charts, other, marks);
    }

    /** The first chart's x at a place on a page of this size; NaN to the right of that chart. */
    public double xAt(double place, double width, double height) {
        double room = widthOf(0, width);
        return place > room ? Double.NaN : charts.get(0).frame(room, height).xAt(place);
    }

    /** The first chart is twice as wide as any other. */
    private double widthOf(int chart, double width) {
        double room = width - keyWidth(width) - GAP * charts.size();
        return room * (chart == 0 ? 2 : 1) / (charts.size() + 1);
    }

    private double keyWidth(double width) {
        return Math.min(key.width(), width / 2);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        double left = 0;
        for (int index = 0; index < charts.size(); index++) {
            Graphics2D part = (Graphics2D) graphics.create();
            part.translate(left, 0);
            charts.get(index).paint(part, widthOf(index, width), height);
            part.dispose();
            left += widthOf(index, width) + GAP;
        }
        XyChart first = charts.get(0);
        if (!marks.isEmpty()) {
            paintMarks(graphics, first.frame(widthOf(0, width), height), first.palette());
        }
        key.paint(
                graphics,
                new Rectangle2D.Double(left, KEY_TOP, keyWidth(width) - 1, height - KEY_TOP - 4),
                first.palette());
    }

    private void paintMarks(Graphics2D graphics, XyChart.Frame frame, Palette palette) {
        Rectangle2D plot = frame.plot();
        List<Rectangle2D> taken = new ArrayList<>();
        for (Mark mark : marks) {
            double x = frame.toX(mark.point().x());
            double y = frame.toY(mark.point().y());
            double size = Lettering.SMALL.width(mark.name());
            double left = Math.max(plot.getX(), Math.min(x - size / 2, plot.getMaxX() - size));
            Rectangle2D box = new Rectangle2D.Double(left - 5, plot.getY(), size + 10, 1);
            if (plot.intersects(x - 1, y - 1, 2, 2) && taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                graphics.setColor(palette.faintInk());
                graphics.fill(new Ellipse2D.Double(x - 2, y - 2, 4, 4));
                Lettering.SMALL.writeOver(graphics, palette, mark.name(), left, y - 6);
            }
        }
    }
}
