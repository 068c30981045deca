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
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Link;
import org.waterloop.model.Node;
import org.waterloop.model.Point;

/** Tanks and fixed heads with their names, pumps, valves and hydrants. */
record SymbolLayer(MapOptions options, Set<ElementId> selected) implements SheetLayer {
    private static final int MOST_AT_FULL_SIZE = 20;

    /** More of one kind than this would hide the network; they appear when the map is zoomed in. */
    private static final int MOST_SHOWN = 250;

    private record Mark(String name, Point place, double direction) {}

    @Override
    public void paint(Sheet sheet) {
        Graphics2D graphics = sheet.graphics();
        MapContent content = sheet.content();
        Viewport viewport = sheet.viewport();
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
                            viewport.direction(mark.direction()),
                            few ? 1 : 0.7);
                    sheet.room().takeAround(viewport.x(mark.place()), viewport.y(mark.place()), few ? 7 : 5);
                }
            }
            if (few && symbol.holdsWater()) {
                named.addAll(ofOneKind);
            }
        });
        named.stream().filter(mark -> !isNamedByLabel(mark)).forEach(mark -> writeName(sheet, mark));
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

    private boolean isNamedByLabel(Mark mark) {
        return options.nodeLabels().contains(MapOptions.NAME)
                || (options.selectedNodeLabels().contains(MapOptions.NAME)
                        && selected.contains(ElementId.node(mark.name())));
    }

    /** To the right, or else to the left; a name for which there is no room is left out. */
    private static void writeName(Sheet sheet, Mark mark) {
        double width = Lettering.NAME.width(mark.name());
        double x = sheet.viewport().x(mark.place());
        double top = sheet.viewport().y(mark.place()) - 17;
        for (double left : new double[] {x + 11, x - 11 - width}) {
            if (sheet.room().claim(new Rectangle2D.Double(left, top, width, 13), 0)) {
                Lettering.NAME.writeOver(sheet.graphics(), sheet.content().palette(), mark.name(), left, top + 10);
                return;
            }
        }
    }
}
