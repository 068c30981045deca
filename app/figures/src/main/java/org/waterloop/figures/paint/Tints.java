package org.waterloop.figures.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.print.PrinterGraphics;

/** Colours through which the ground shows. */
public final class Tints {
    private static final int OPAQUE = 255;

    private Tints() {}

    /**
     * The opacity runs from 0 to 255. A printer gets the colour mixed with the ground, since one translucent shape makes
     * Java2D send the whole page as a bitmap.
     */
    public static Color of(Color colour, int opacity, Color ground, Graphics2D graphics) {
        if (graphics instanceof PrinterGraphics) {
            return new Color(
                    mixed(colour.getRed(), ground.getRed(), opacity),
                    mixed(colour.getGreen(), ground.getGreen(), opacity),
                    mixed(colour.getBlue(), ground.getBlue(), opacity));
        }
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
    }

    private static int mixed(int over, int under, int opacity) {
        return (over * opacity + under * (OPAQUE - opacity)) / OPAQUE;
    }
}
