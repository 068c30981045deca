package org.waterloop.figures.map;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/**
 * Finds each label a free place beside its node or link, or leaves it out. The selected elements choose first, then
 * the other nodes, then the other links.
 */
final class LabelPlacer {
    static final Lettering OF_NODES = Lettering.SMALL;
    static final Lettering OF_LINKS = new Lettering(Lettering.SMALL.font().deriveFont(Font.ITALIC));
    static final double LINE = 12;
    static final double PADDING = 2;

    /** With more elements on the page, labels keep their distance so that the network still shows between them. */
    private static final int CROWD = 400;

    private static final double DISTANCE_IN_CROWD = 48;

    /** Beside a dot, and beside a symbol or a highlight. */
    private static final double[] GAPS = {7, 15};

    /** Directions from a node, anticlockwise from east, from the most to the least liked. */
    private static final double[] AROUND = DoubleStream.of(45, 135, -45, -135, 0, 180, 90, -90)
            .map(Math::toRadians)
            .toArray();

    /** A label, with the place on the page that it is about. */
    record Label(Table<?> table, List<String> lines, Rectangle2D box, double x, double y) {}

    private final Sheet sheet;
    private final Model model;
    private final List<Label> labels = new ArrayList<>();
    private final Set<ElementId> labelled = new HashSet<>();

    private LabelPlacer(Sheet sheet) {
        this.sheet = sheet;
        model = sheet.content().shape().model();
    }

    static List<Label> place(Sheet sheet, MapOptions options, Set<ElementId> selected) {
        LabelPlacer placer = new LabelPlacer(sheet);
        if (!selected.isEmpty()) {
            placer.label(
                    Table.NODES, both(options.nodeLabels(), options.selectedNodeLabels()), selected::contains, true);
            placer.label(
                    Table.LINKS, both(options.linkLabels(), options.selectedLinkLabels()), selected::contains, true);
        }
        placer.label(Table.NODES, options.nodeLabels(), element -> true, options.zeroLabels());
        placer.label(Table.LINKS, options.linkLabels(), element -> true, options.zeroLabels());
        return placer.labels;
    }

    private static List<String> both(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private void label(Table<?> table, List<String> keys, Predicate<ElementId> wanted, boolean zeros) {
        LabelText text = new LabelText(table, keys, sheet.content().situation());
        if (text.isEmpty()) {
            return;
        }
        boolean nodes = table.equals(Table.NODES);
        Viewport viewport = sheet.viewport();
        int[] elements = Arrays.stream(nodes ? sheet.visibleNodes() : sheet.visibleLinks())
                .filter(element -> wanted.test(id(table, element)))
                .toArray();
        boolean crowd = elements.length > CROWD;
        if (nodes && !crowd) {
            Arrays.stream(elements)
                    .mapToObj(sheet::position)
                    .forEach(place -> sheet.room().takeAround(viewport.x(place), viewport.y(place), 1));
        }
        // Putting numbers into words is the slow part, so in a crowd one element tries for its neighbourhood.
        Room untried = new Room(viewport.width(), viewport.height());
        for (int element : elements) {
            Course.Middle middle = nodes ? null : sheet.course(element).middle();
            Point place = middle == null ? sheet.position(element) : middle.point();
            double x = viewport.x(place);
            double y = viewport.y(place);
            if (!untried.isFree(x, y) || labelled.contains(id(table, element))) {
                continue;
            }
            List<String> lines = text.lines(element, zeros);
            if (!lines.isEmpty()) {
                if (crowd) {
                    untried.takeAround(x, y, DISTANCE_IN_CROWD);
                }
                double[] directions = middle == null ? AROUND : beside(viewport.direction(middle.direction()));
                claim(table, lines, x, y, directions, crowd ? LINE / 2 : 0).ifPresent(box -> {
                    labels.add(new Label(table, lines, box, x, y));
                    labelled.add(id(table, element));
                });
            }
        }
    }

    private ElementId id(Table<?> table, int element) {
        return new ElementId(table, model.all(table).get(element).id());
    }

    /** The two sides of a line, the upper one first. */
    private static double[] beside(double direction) {
        double upward = direction + (Math.cos(direction) < 0 ? -Math.PI : Math.PI) / 2;
        return new double[] {upward, upward + Math.PI};
    }

    private Optional<Rectangle2D> claim(
            Table<?> table, List<String> lines, double x, double y, double[] directions, double margin) {
        Lettering lettering = table.equals(Table.NODES) ? OF_NODES : OF_LINKS;
        double width = lines.stream().mapToDouble(lettering::width).max().orElse(0) + 2 * PADDING;
        double height = lines.size() * LINE + 1;
        for (double gap : GAPS) {
            for (double direction : directions) {
                double right = Math.cos(direction);
                double up = Math.sin(direction);
                Rectangle2D box = new Rectangle2D.Double(
                        x + gap * right + (lean(right) - 1) * width / 2,
                        y - gap * up - (lean(up) + 1) * height / 2,
                        width,
                        height);
                if (sheet.room().claim(box, margin)) {
                    return Optional.of(box);
                }
            }
        }
        return Optional.empty();
    }

    /** A box turns a corner to its element, unless the direction is nearly upright or level. */
    private static double lean(double component) {
        return Math.max(-1, Math.min(1, 3 * component));
    }
}
