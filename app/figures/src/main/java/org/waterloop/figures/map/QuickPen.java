package org.waterloop.figures.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;

/** Draws straight lines and dots in opaque colours, without caps and joins. All sizes are points. */
interface QuickPen {
    void line(double fromX, double fromY, double toX, double toY, double width, Color colour);

    void dot(double x, double y, double radius, Color colour);

    /** Keeps lines as lines, for paper and vector files. */
    record OnGraphics(Graphics2D graphics) implements QuickPen {
        @Override
        public void line(double fromX, double fromY, double toX, double toY, double width, Color colour) {
            graphics.setColor(colour);
            graphics.setStroke(new BasicStroke((float) width));
            graphics.draw(new Line2D.Double(fromX, fromY, toX, toY));
        }

        @Override
        public void dot(double x, double y, double radius, Color colour) {
            graphics.setColor(colour);
            graphics.fill(Shapes.circle(x, y, radius));
        }
    }
}
