package org.waterloop.figures.legend;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Colours from low to high. Neighbours differ in lightness, so that colour-blind readers can tell them apart. */
public record Ramp(List<Color> colours) {
    /** Warm for low and blue for high; there is no red against green. */
    public static final Ramp NODES = of(0xc2410c, 0xf0a128, 0x66c2ae, 0x2b8cbe, 0x1b3f91);

    /** One hue that darkens, and that {@link #NODES} does not have. */
    public static final Ramp LINKS = of(0xbaa9d8, 0x9c80c6, 0x8257b0, 0x5e2a87, 0x2e0f47);

    public Ramp {
        colours = List.copyOf(colours);
    }

    private static Ramp of(int... colours) {
        return new Ramp(Arrays.stream(colours).mapToObj(Color::new).toList());
    }

    Ramp reversed() {
        List<Color> reversed = new ArrayList<>(colours);
        Collections.reverse(reversed);
        return new Ramp(reversed);
    }

    /** So many of the colours, spread over the whole ramp. */
    List<Color> pick(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> colours.get(Math.round(index * (colours.size() - 1f) / Math.max(1, count - 1))))
                .toList();
    }
}
