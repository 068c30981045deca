package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Element;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Tank;
import org.waterloop.model.Valve;

/** The sign for a kind of element: an outline filled with paper, and a detail in it. Both lie around the origin. */
enum Symbol {
    HYDRANT(Shapes.polygon(0, -5, 5, 0, 0, 5, -5, 0), Shapes.circle(0, 0, 1.5), false),
    CHECK_VALVE(Shapes.polygon(-4, -4, 4, 0, -4, 4), new Rectangle2D.Double(3.5, -4.5, 1.4, 9), true),
    VALVE(Shapes.polygon(-6, -4.5, 6, 4.5, 6, -4.5, -6, 4.5), Shapes.circle(0, 0, 1.2), true),
    PUMP(Shapes.circle(0, 0, 7), Shapes.polygon(-2.5, -3.8, 4.3, 0, -2.5, 3.8), true),
    FIXED_HEAD(
            Shapes.polygon(-9, -5.5, 9, -5.5, 5.5, 5.5, -5.5, 5.5),
            Shapes.polygon(-6.3, -1.5, 6.3, -1.5, 4.5, 4.1, -4.5, 4.1),
            false),
    TANK(new RoundRectangle2D.Double(-7, -7, 14, 14, 5, 5), new Rectangle2D.Double(-5.5, -1, 11, 6.5), false);

    @SuppressWarnings("ImmutableEnumChecker") // Never handed out.
    private final Shape outline;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Shape detail;

    private final boolean turns;

    Symbol(Shape outline, Shape detail, boolean turns) {
        this.outline = outline;
        this.detail = detail;
        this.turns = turns;
    }

    static @Nullable Symbol of(Element element) {
        if (element instanceof Pipe pipe) {
            return pipe.checkValve() ? CHECK_VALVE : null;
        } else if (element instanceof Pump) {
            return PUMP;
        } else if (element instanceof Valve) {
            return VALVE;
        } else if (element instanceof Hydrant) {
            return HYDRANT;
        } else if (element instanceof Tank) {
            return TANK;
        }
        return element instanceof Reservoir ? FIXED_HEAD : null;
    }

    boolean holdsWater() {
        return this == TANK || this == FIXED_HEAD;
    }

    /** The direction is that of the link, in radians anticlockwise. */
    void paint(Graphics2D graphics, Palette palette, double x, double y, double direction, double size) {
        AffineTransform page = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(turns ? -direction : 0);
        graphics.scale(size, size);
        graphics.setColor(palette.paper());
        graphics.fill(outline);
        graphics.setColor(holdsWater() ? palette.water() : palette.ink());
        graphics.fill(detail);
        graphics.setColor(palette.ink());
        graphics.setStroke(Shapes.roundPen(1.2));
        graphics.draw(outline);
        graphics.setTransform(page);
    }
}
