package org.waterloop.figures.map;

import java.awt.Color;
import org.waterloop.figures.paint.Palette;

/** The ink that can be read on each background. */
final class Backgrounds {
    private Backgrounds() {}

    static Palette palette(MapOptions.Background background, Palette theme) {
        return switch (background) {
            case THEME -> theme;
            case WHITE -> on(Color.WHITE, Palette.LIGHT, Palette.LIGHT.contour(), Palette.LIGHT.noValue());
            case GREY -> on(new Color(0xd4d7da), Palette.LIGHT, new Color(0xaab1b6), new Color(0x868f98));
            case BLACK -> on(Color.BLACK, Palette.DARK, Palette.DARK.contour(), Palette.DARK.noValue());
        };
    }

    private static Palette on(Color ground, Palette rest, Color contour, Color noValue) {
        return new Palette(
                ground,
                rest.paper(),
                rest.ink(),
                rest.faintInk(),
                rest.rule(),
                contour,
                noValue,
                rest.water(),
                rest.accent(),
                rest.selection());
    }
}
