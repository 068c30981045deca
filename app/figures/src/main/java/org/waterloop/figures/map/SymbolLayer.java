package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Elements;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Link;
import org.waterloop.model.Node;
import org.waterloop.model.Point;

/** Tanks and fixed heads with their names, pumps, valves and hydrants. */
final class SymbolLayer implements Layer {
    private static final int MOST_AT_FULL_SIZE = 20;

    /** More of one kind than this would hide the network; they appear when the map is zoomed in. */
    private static final int MOST_SHOWN = 250;

    private record Mark(String name, Point place, double direction) {}

    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        Map<Symbol, List<Mark>> marks = marksWithin(content.shape(), viewport.extent(10));
        List<Mark> named = new ArrayList<>();
        marks.forEach((symbol, ofOneKind) -> {
            boolean few = ofOneKind.size() <= MOST_AT_FULL_SIZE;
            if (ofOneKind.size() <= MOST_SHOWN) {
                for (Mark mark : ofOneKind) {
                    symbol.paint(
                            graphics,
                            content.palette(),
                            viewport.x(mark.place()),
                            viewport.y(mark.place()),
                            mark.direction(),
                            few ? 1 : 0.7);
                }
            }
            if (few && symbol.holdsWater()) {
                named.addAll(ofOneKind);
            }
        });
        writeNames(graphics, content.palette(), viewport, named);
    }

    private static Map<Symbol, List<Mark>> marksWithin(NetworkShape shape, Extent page) {
        Map<Symbol, List<Mark>> marks = new EnumMap<>(Symbol.class);
        BiConsumer<Symbol, Mark> add = (symbol, mark) -> {
            if (page.contains(mark.place())) {
                marks.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(mark);
            }
        };
        // The fixed head behind a hydrant is only the open air.
        Set<String> outlets = new HashSet<>();
        Elements<Link> links = shape.model().links();
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            Symbol symbol = Symbol.of(link);
            Course course = shape.course(index);
            if (symbol != null && course != null) {
                Course.Middle middle = course.middle();
                add.accept(symbol, new Mark(link.id(), middle.point(), middle.direction()));
            }
            if (link instanceof Hydrant) {
                outlets.add(link.to());
            }
        }
        for (Node node : shape.model().nodes()) {
            Symbol symbol = Symbol.of(node);
            Point position = node.position();
            if (symbol != null && position != null && !outlets.contains(node.id())) {
                add.accept(symbol, new Mark(node.id(), position, 0));
            }
        }
        return marks;
    }

    /** A name that would fall on an earlier one is left out. */
    private static void writeNames(Graphics2D graphics, Palette palette, Viewport viewport, List<Mark> marks) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (Mark mark : marks) {
            double width = Lettering.NAME.width(mark.name());
            double x = viewport.x(mark.place());
            double left = x + 12 + width > viewport.width() ? x - 11 - width : x + 11;
            Rectangle2D box = new Rectangle2D.Double(left, viewport.y(mark.place()) - 17, width, 13);
            if (taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                Lettering.NAME.writeOver(graphics, palette, mark.name(), left, box.getMaxY() - 3);
            }
        }
    }
}
