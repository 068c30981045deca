package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Elements;
import org.waterloop.model.Link;

/** An arrowhead on each link that shows which way the water flows. Where links crowd, the larger flows get them. */
final class ArrowLayer implements SheetLayer {
    private static final Shape HEAD = Shapes.polygon(5.5, 0, -4.5, 4.2, -2.2, 0, -4.5, -4.2);
    /** A little larger than the head. Filling it is far quicker than drawing a line around the head. */
    private static final Shape RIM =
            Shapes.polygon(6.3, 0.5, -4.6, 5.2, -5.4, 4.2, -3.1, 0, -5.4, -4.2, -4.6, -5.2, 6.3, -0.5);

    /** Links that are shorter on the page, in points, do not show which way they lie. */
    private static final double SHORTEST = 4;

    private static final double APART = 12;

    /** With more links on the page, arrows keep farther apart so that the colours still show. */
    private static final int CROWD = 1500;

    private static final double APART_IN_CROWD = 36;

    /** How far along the link an arrow stands from a symbol. */
    private static final double PAST_SYMBOL = 15;

    /** The direction is that of the water on the page, in radians anticlockwise. */
    record Arrow(double x, double y, double direction) {}

    @Override
    public void paint(Sheet sheet) {
        Graphics2D graphics = sheet.graphics();
        Palette palette = sheet.content().palette();
        double size = sheet.spacing() < 2 * APART ? 0.75 : 1;
        for (Arrow arrow : arrows(sheet)) {
            AffineTransform place = AffineTransform.getTranslateInstance(arrow.x(), arrow.y());
            place.rotate(-arrow.direction());
            place.scale(size, size);
            graphics.setColor(palette.ground());
            graphics.fill(place.createTransformedShape(RIM));
            graphics.setColor(palette.ink());
            graphics.fill(place.createTransformedShape(HEAD));
            sheet.room().takeAround(arrow.x(), arrow.y(), 3);
        }
    }

    static List<Arrow> arrows(Sheet sheet) {
        Viewport viewport = sheet.viewport();
        Room free = new Room(viewport.width(), viewport.height());
        List<Arrow> arrows = new ArrayList<>();
        int[] flowing = largestFlowFirst(sheet);
        double apart = flowing.length > CROWD ? APART_IN_CROWD : APART;
        Elements<Link> links = sheet.content().shape().model().links();
        for (int link : flowing) {
            Course course = sheet.course(link);
            Course.Middle middle = course.middle();
            if (!free.isFree(viewport.x(middle.point()), viewport.y(middle.point()))) {
                continue;
            }
            double flow = Measures.FLOW.read(sheet.content().situation(), link);
            double direction = viewport.direction(middle.direction()) + (flow < 0 ? Math.PI : 0);
            boolean symbol = Symbol.of(links.get(link)) != null;
            double shift = symbol ? PAST_SYMBOL : 0;
            double x = viewport.x(middle.point()) + shift * Math.cos(direction);
            double y = viewport.y(middle.point()) - shift * Math.sin(direction);
            if (course.length() * viewport.scale() > 2 * shift && free.isFree(x, y)) {
                free.takeAround(x, y, apart);
                arrows.add(new Arrow(x, y, direction));
            }
        }
        return arrows;
    }

    /** A flow that a table shows as zero has no direction worth the name. */
    private static int[] largestFlowFirst(Sheet sheet) {
        Situation situation = sheet.content().situation();
        double least = 0.5 * Math.pow(10, -Measures.FLOW.decimals(situation));
        int[] visible = sheet.visibleLinks();
        // The size in the upper half of a long and the link in the lower: these sort far quicker than objects do.
        long[] keys = new long[visible.length];
        int count = 0;
        for (int link : visible) {
            if (sheet.course(link).length() * sheet.viewport().scale() >= SHORTEST) {
                double size = Math.abs(Measures.FLOW.read(situation, link));
                if (size >= least) {
                    keys[count++] = ((long) -Float.floatToIntBits((float) size) << Integer.SIZE) | link;
                }
            }
        }
        Arrays.sort(keys, 0, count);
        return Arrays.stream(keys, 0, count).mapToInt(key -> (int) key).toArray();
    }
}
