package org.waterloop.figures.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/** Junctions as dots that grow with the room they have, and a cross for each one that is cut off. */
final class NodeLayer implements Layer {
    /** Points between neighbours below which dots would only blur pipes that have the same colour. */
    private static final double ROOM_FOR_DOTS = 26;

    /** A smaller dot is drawn as a square, which looks the same and is much faster. */
    private static final double SMALLEST_CIRCLE = 1.5;

    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        NetworkShape shape = content.shape();
        double room = shape.typicalLength() * viewport.scale();
        boolean dots = content.colouring().needsDots() || room >= ROOM_FOR_DOTS;
        double radius = Math.min(4, 0.6 + Math.sqrt(room) / 2.6);
        Extent page = viewport.extent(10);
        for (int node = 0; node < shape.model().nodes().size(); node++) {
            Point position = shape.position(node);
            if (position == null || !page.contains(position)) {
                continue;
            }
            double x = viewport.x(position);
            double y = viewport.y(position);
            if (content.situation().isCutOff(node)) {
                cross(graphics, content.palette(), x, y, Math.max(2, radius));
            } else if (content.colouring().marks(content.situation(), node)) {
                double width =
                        content.colouring().width(Table.NODES, content.situation(), node, 2 * Math.max(2.5, radius));
                graphics.setColor(content.nodeColour(node));
                graphics.fill(Shapes.circle(x, y, width / 2));
            } else if (dots) {
                graphics.setColor(content.nodeColour(node));
                graphics.fill(
                        radius < SMALLEST_CIRCLE
                                ? new Rectangle2D.Double(x - 0.8 * radius, y - 0.8 * radius, 1.6 * radius, 1.6 * radius)
                                : Shapes.circle(x, y, radius));
            }
        }
    }

    private static void cross(Graphics2D graphics, Palette palette, double x, double y, double arm) {
        graphics.setColor(palette.ink());
        graphics.setStroke(new BasicStroke((float) (arm / 2.2)));
        graphics.draw(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
        graphics.draw(new Line2D.Double(x - arm, y + arm, x + arm, y - arm));
    }
}
