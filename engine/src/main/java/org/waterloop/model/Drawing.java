package org.waterloop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the map shows besides the network.
 *
 * @param lines contour lines: rivers, roads, boundaries
 * @param backgrounds from the bottom up; they lie on the backdrop
 */
public record Drawing(
        List<List<Point>> lines,
        List<Label> labels,
        Backdrop backdrop,
        List<Background> backgrounds,
        @Nullable CellGrid grid) {
    public static final Drawing EMPTY = new Drawing(List.of(), List.of(), Backdrop.NONE);

    public Drawing {
        lines = lines.stream().map(List::copyOf).toList();
        labels = List.copyOf(labels);
        backgrounds = List.copyOf(backgrounds);
    }

    public Drawing(List<List<Point>> lines, List<Label> labels, Backdrop backdrop) {
        this(lines, labels, backdrop, List.of(), null);
    }

    public Drawing withLines(List<List<Point>> lines) {
        return new Drawing(lines, labels, backdrop, backgrounds, grid);
    }

    public Drawing withLabels(List<Label> labels) {
        return new Drawing(lines, labels, backdrop, backgrounds, grid);
    }

    public Drawing withBackdrop(Backdrop backdrop) {
        return new Drawing(lines, labels, backdrop, backgrounds, grid);
    }

    public Drawing withBackgrounds(List<Background> backgrounds) {
        return new Drawing(lines, labels, backdrop, backgrounds, grid);
    }

    public Drawing withGrid(@Nullable CellGrid grid) {
        return new Drawing(lines, labels, backdrop, backgrounds, grid);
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
