package org.waterloop.figures.paint;

import java.awt.Color;

/**
 * The colours that carry no data.
 *
 * @param ground behind a map
 * @param paper behind a legend, and inside a symbol
 * @param rule borders and grid lines
 * @param noValue an element without the value that the map shows
 */
public record Palette(
        Color ground,
        Color paper,
        Color ink,
        Color faintInk,
        Color rule,
        Color contour,
        Color noValue,
        Color water,
        Color accent,
        Color selection) {
    public static final Palette LIGHT = new Palette(
            new Color(0xf5f6f4),
            Color.WHITE,
            new Color(0x1f2328),
            new Color(0x59636e),
            new Color(0xdde2e7),
            new Color(0xc9d1d3),
            new Color(0xa5adb5),
            new Color(0x2b8cbe),
            new Color(0x0969da),
            new Color(0xd6189b));

    public static final Palette DARK = new Palette(
            new Color(0x161b22),
            new Color(0x0d1117),
            new Color(0xe6edf3),
            new Color(0x9198a1),
            new Color(0x30363d),
            new Color(0x38434d),
            new Color(0x6e7681),
            new Color(0x4fb3e0),
            new Color(0x58a6ff),
            new Color(0xff6ad0));
}
