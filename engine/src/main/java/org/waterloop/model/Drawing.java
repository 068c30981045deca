package org.waterloop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the map shows besides the network.
 *
 * @param lines contour lines: rivers, roads, boundaries
 */
public record Drawing(List<List<Point>> lines, List<Label> labels, Backdrop backdrop) {
    public static final Drawing EMPTY = new Drawing(List.of(), List.of(), Backdrop.NONE);

    public Drawing {
        lines = lines.stream().map(List::copyOf).toList();
        labels = List.copyOf(labels);
    }

    public Drawing withLines(List<List<Point>> lines) {
        return new Drawing(lines, labels, backdrop);
    }

    public Drawing withLabels(List<Label> labels) {
        return new Drawing(lines, labels, backdrop);
    }

    public Drawing withBackdrop(Backdrop backdrop) {
        return new Drawing(lines, labels, backdrop);
    }

    /** Text on the map, which keeps its distance to the anchor node, if any, when the map is zoomed. */
    public record Label(
            Point position, String text, @Nullable String anchor) {}

    /** A picture behind the map, and the extent and units of the map; the texts are empty when not given. */
    public record Backdrop(
            String file,
            @Nullable Point lowerLeft,
            @Nullable Point upperRight,
            Point offset,
            String units) {
        public static final Backdrop NONE = new Backdrop("", null, null, new Point(0, 0), "");
    }
}
