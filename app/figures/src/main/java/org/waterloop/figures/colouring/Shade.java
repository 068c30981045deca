package org.waterloop.figures.colouring;

import java.awt.Color;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.paint.Palette;

/**
 * One class of a {@link Shading}.
 *
 * @param text for the legend; a shade without one is left out of it
 * @param width of a dot or a line in points, or 0 for the usual one
 */
public record Shade(String text, Color onLight, Color onDark, double width) {
    public static Shade of(String text, Color colour) {
        return new Shade(text, colour, colour, 0);
    }

    public static Shade bad(String text) {
        return ofRamp(text, 0);
    }

    public static Shade doubtful(String text) {
        return ofRamp(text, 1);
    }

    public static Shade good(String text) {
        return ofRamp(text, 3);
    }

    /** For a case that could not be solved. */
    public static Shade unknown(String text) {
        return new Shade(text, Palette.LIGHT.ink(), Palette.DARK.ink(), 0);
    }

    private static Shade ofRamp(String text, int place) {
        return new Shade(
                text,
                Ramp.NODES.colours().get(place),
                Ramp.NODES.onDark().colours().get(place),
                0);
    }

    public Shade withWidth(double points) {
        return new Shade(text, onLight, onDark, points);
    }

    public Color on(Palette palette) {
        return Ramp.isDark(palette.ground()) ? onDark : onLight;
    }
}
