package org.waterloop.figures.chart;

import java.awt.Color;
import org.waterloop.figures.paint.Palette;

/** Colours that tell lines apart on light and on dark paper. The first five also do so for colour-blind readers. */
public final class SeriesColours {
    private static final int[] OTHERS = {
        0xe08a00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd5451b, 0x8e6fd8, 0x8c9a1f, 0xa1765a, 0x17b3b3
    };

    private SeriesColours() {}

    public static Color of(int index, Palette palette) {
        int turn = index % (OTHERS.length + 1);
        return turn == 0 ? palette.accent() : new Color(OTHERS[turn - 1]);
    }
}
