package org.waterloop.figures.legend;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;

/** Colours from low to high. Neighbours differ in lightness, so that colour-blind readers can tell them apart. */
public record Ramp(List<Color> colours) {
    /** Warm for low and blue for high; there is no red against green. */
    public static final Ramp NODES = of(0xc2410c, 0xf0a128, 0x66c2ae, 0x2b8cbe, 0x1b3f91);

    /** One hue that darkens, and that {@link #NODES} does not have. */
    public static final Ramp LINKS = of(0xbaa9d8, 0x9c80c6, 0x8257b0, 0x5e2a87, 0x2e0f47);

    private static final Ramp NODES_ON_DARK = of(0xf0602c, 0xf7b955, 0xb5ead7, 0x4fb8e0, 0x5578f0);

    /** On a dark ground it is the lightest that stands out. */
    private static final Ramp LINKS_ON_DARK = of(0x7d62b0, 0x9c7bd0, 0xbb99e8, 0xd9bdf7, 0xf6eaff);

    /** Orange for less and blue for more, fading towards the ground where nothing changes. */
    private static final Ramp DIFFERENCES = of(0x9a3412, 0xe8731c, 0xf5b86e, 0xd2cdbd, 0x8cc2e0, 0x3489c2, 0x1b3f91);

    private static final Ramp DIFFERENCES_ON_DARK =
            of(0xffb066, 0xf0702c, 0x9c5530, 0x3d444d, 0x35648f, 0x3f9bd8, 0x9ad8ff);

    public Ramp {
        colours = List.copyOf(colours);
    }

    private static Ramp of(int... colours) {
        return new Ramp(Arrays.stream(colours).mapToObj(Color::new).toList());
    }

    /** High ground and old water are warm, like low pressure: warm is what needs attention. */
    public static Ramp standard(Measure measure, Situation situation, boolean onDark) {
        if (situation.showsDifferenceOf(measure)) {
            return onDark ? DIFFERENCES_ON_DARK : DIFFERENCES;
        }
        if (measure.table().equals(Table.LINKS)) {
            return onDark ? LINKS_ON_DARK : LINKS;
        }
        Ramp ramp = onDark ? NODES_ON_DARK : NODES;
        boolean age = Measures.isQuality(measure) && situation.quality() == QualityKind.AGE;
        return age || measure.equals(Measures.GROUND_LEVEL) ? ramp.reversed() : ramp;
    }

    public static boolean isDark(Color ground) {
        return 299 * ground.getRed() + 587 * ground.getGreen() + 114 * ground.getBlue() < 128_000;
    }

    /** What a dark ground has in place of a standard ramp, or of its reverse. */
    public Ramp onDark() {
        return Map.of(
                        NODES,
                        NODES_ON_DARK,
                        NODES.reversed(),
                        NODES_ON_DARK.reversed(),
                        LINKS,
                        LINKS_ON_DARK,
                        LINKS.reversed(),
                        LINKS_ON_DARK.reversed())
                .getOrDefault(this, this);
    }

    public Ramp reversed() {
        List<Color> reversed = new ArrayList<>(colours);
        Collections.reverse(reversed);
        return new Ramp(reversed);
    }

    /** So many colours, evenly spread from the first to the last. */
    public List<Color> pick(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> at(index * (colours.size() - 1.0) / Math.max(1, count - 1)))
                .toList();
    }

    private Color at(double place) {
        Color low = colours.get((int) Math.floor(place));
        Color high = colours.get((int) Math.ceil(place));
        double share = place - Math.floor(place);
        return new Color(
                mix(low.getRed(), high.getRed(), share),
                mix(low.getGreen(), high.getGreen(), share),
                mix(low.getBlue(), high.getBlue(), share));
    }

    private static int mix(int low, int high, double share) {
        return (int) Math.round(low + share * (high - low));
    }
}
