package org.waterloop.model.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/** Finds dead ends that lie against another pipe or its node without joining it, as drawings taken from a GIS often do. */
final class NearMisses {
    private static final double NEAR_METRES = 0.5;
    /** What is this few links away is close because it is connected, like the two sides of a valve. */
    private static final int CONNECTED_WITHIN = 3;

    private final Model model;
    private final Neighbours neighbours;
    private final double mapUnitsPerMetre;
    /** The dead ends from west to east, so that a stretch of pipe need only look at those beside it. */
    private final List<End> ends = new ArrayList<>();

    private final Map<Integer, Miss> nearest = new TreeMap<>();

    private record End(int node, Point position) {}

    private record Miss(int link, double metres) {}

    private NearMisses(Model model, Neighbours neighbours, double mapUnitsPerMetre) {
        this.model = model;
        this.neighbours = neighbours;
        this.mapUnitsPerMetre = mapUnitsPerMetre;
        for (int node = 0; node < model.nodes().size(); node++) {
            Point position = model.nodes().get(node).position();
            if (neighbours.degree(node) == 1
                    && position != null
                    && model.nodes().get(node) instanceof Junction) {
                ends.add(new End(node, position));
            }
        }
        ends.sort(Comparator.comparingDouble(end -> end.position().x()));
    }

    /** The map's scale is not known, so it is taken from how long most pipes are drawn. */
    static List<Problem> of(Model model, Neighbours neighbours) {
        Elements<Link> links = model.links();
        List<List<Point>> courses = IntStream.range(0, links.size())
                .mapToObj(link -> course(link, model, neighbours))
                .toList();
        double[] scales = IntStream.range(0, links.size())
                .mapToDouble(
                        link -> links.get(link) instanceof Pipe pipe ? length(courses.get(link)) / pipe.length() : 0)
                .filter(scale -> scale > 0 && Double.isFinite(scale))
                .sorted()
                .toArray();
        if (scales.length == 0) {
            return List.of();
        }
        NearMisses misses = new NearMisses(model, neighbours, scales[scales.length / 2]);
        for (int link = 0; link < links.size(); link++) {
            List<Point> course = courses.get(link);
            for (int index = 1; index < course.size(); index++) {
                misses.lookBeside(link, course.get(index - 1), course.get(index));
            }
        }
        return misses.nearest.entrySet().stream()
                .map(miss -> misses.describe(miss.getKey(), miss.getValue()))
                .toList();
    }

    /** Empty unless both nodes are on the map. */
    private static List<Point> course(int link, Model model, Neighbours neighbours) {
        if (neighbours.start(link) < 0 || neighbours.end(link) < 0) {
            return List.of();
        }
        Point from = model.nodes().get(neighbours.start(link)).position();
        Point to = model.nodes().get(neighbours.end(link)).position();
        if (from == null || to == null) {
            return List.of();
        }
        List<Point> course = new ArrayList<>(List.of(from));
        course.addAll(model.links().get(link).route().vertices());
        course.add(to);
        return course;
    }

    private static double length(List<Point> course) {
        double length = 0;
        for (int index = 1; index < course.size(); index++) {
            length += course.get(index - 1).distanceTo(course.get(index));
        }
        return length;
    }

    private void lookBeside(int link, Point one, Point other) {
        double near = NEAR_METRES * mapUnitsPerMetre;
        for (int index = firstEastOf(Math.min(one.x(), other.x()) - near);
                index < ends.size() && ends.get(index).position().x() <= Math.max(one.x(), other.x()) + near;
                index++) {
            End end = ends.get(index);
            double y = end.position().y();
            if (y >= Math.min(one.y(), other.y()) - near && y <= Math.max(one.y(), other.y()) + near) {
                consider(end.node(), new Miss(link, distance(end.position(), one, other) / mapUnitsPerMetre));
            }
        }
    }

    private void consider(int node, Miss miss) {
        int from = neighbours.start(miss.link());
        int to = neighbours.end(miss.link());
        if (miss.metres() <= NEAR_METRES && node != from && node != to) {
            Set<Integer> connected = neighbours.within(node, CONNECTED_WITHIN - 1);
            if (!connected.contains(from) && !connected.contains(to)) {
                nearest.merge(node, miss, (known, found) -> found.metres() < known.metres() ? found : known);
            }
        }
    }

    private int firstEastOf(double x) {
        int low = 0;
        int high = ends.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends.get(middle).position().x() < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double distance(Point point, Point one, Point other) {
        double east = other.x() - one.x();
        double north = other.y() - one.y();
        double square = east * east + north * north;
        double along = square == 0
                ? 0
                : Math.max(0, Math.min(1, ((point.x() - one.x()) * east + (point.y() - one.y()) * north) / square));
        return point.distanceTo(new Point(one.x() + along * east, one.y() + along * north));
    }

    private Problem describe(int node, Miss miss) {
        Unit length = Units.of(model.options()).unit(Dimension.LENGTH);
        ElementId end = ElementId.node(model.nodes().get(node).id());
        return Problem.notice(
                        "dead end {0} lies {1} {2} from link {3} without joining it",
                        end.name(),
                        Math.round(100 * length.fromModel(miss.metres())) / 100.0,
                        length.symbol(),
                        model.links().get(miss.link()).id())
                .about(end);
    }
}
