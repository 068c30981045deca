package org.waterloop.figures.paper;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Palette;

/**
 * A map in a frame. Paper cannot be panned, so the legends stand beside or below it, where they hide nothing.
 *
 * @param shown the part of the map that must be in the frame
 * @param map draws the map for the viewport that the frame gives
 */
public record MapPlate(NetworkShape shape, Extent shown, Function<Viewport, Figure> map, List<Legend> legends)
        implements Figure {
    private static final double GAP = 10;

    /** Room for the symbols and names at the edge, and for the scale bar. */
    private static final double MARGIN = 40;

    /** Legends shrink before they take more than this share of the plate. */
    private static final double LARGEST_SHARE = 0.35;

    public MapPlate {
        legends = List.copyOf(legends);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        boolean beside = width > height;
        double taken = legends.isEmpty() ? 0 : GAP + paintLegends(graphics, width, height, beside);
        Rectangle2D frame =
                new Rectangle2D.Double(0.5, 0.5, width - (beside ? taken : 0) - 1, height - (beside ? 0 : taken) - 1);
        Titled.place(map.apply(Viewport.fitting(shown, frame.getWidth(), frame.getHeight(), MARGIN)), graphics, frame);
        graphics.setColor(Palette.LIGHT.noValue());
        graphics.setStroke(new BasicStroke(1));
        graphics.draw(frame);
    }

    /** In a column at the right or a row at the bottom; gives its thickness. */
    private double paintLegends(Graphics2D graphics, double width, double height, boolean beside) {
        double thickness = 0;
        double length = -GAP;
        for (Legend legend : legends) {
            thickness = Math.max(thickness, beside ? legend.width() : legend.height());
            length += GAP + (beside ? legend.height() : legend.width());
        }
        double scale = Math.min(
                1, Math.min((beside ? height : width) / length, LARGEST_SHARE * (beside ? width : height) / thickness));
        Graphics2D strip = (Graphics2D) graphics.create();
        try {
            strip.translate(beside ? width - thickness * scale : 0, beside ? 0 : height - thickness * scale);
            strip.scale(scale, scale);
            for (Legend legend : legends) {
                legend.paint(strip, beside ? thickness : legend.width(), legend.height());
                strip.translate(beside ? 0 : legend.width() + GAP, beside ? legend.height() + GAP : 0);
            }
        } finally {
            strip.dispose();
        }
        return thickness * scale;
    }
}
