package org.waterloop.figures.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;

/** Where the nodes and links of one model are. A link is on the map when both its nodes are. */
public final class NetworkShape {
    private static final int SAMPLED_LINKS = 1000;

    private final Model model;
    private final @Nullable Course[] courses;
    private final @Nullable Extent extent;
    private final int unplacedNodes;
    private final double typicalLength;
    private final OptionalDouble metresPerUnit;

    public NetworkShape(Model model) {
        this.model = model;
        courses = new Course[model.links().size()];
        List<Point> positions = model.nodes().stream()
                .map(Node::position)
                .filter(Objects::nonNull)
                .toList();
        unplacedNodes = model.nodes().size() - positions.size();
        Extent all = Extent.around(positions).orElse(null);
        for (int link = 0; link < courses.length; link++) {
            Course course = courseOf(model.links().get(link));
            courses[link] = course;
            if (course != null && all != null) {
                all = all.union(course.extent());
            }
        }
        extent = all;
        double[] lengths = sample((link, course) -> course.length());
        typicalLength = lengths.length == 0 ? Double.POSITIVE_INFINITY : lengths[lengths.length / 2];
        metresPerUnit =
                agreedScale(sample((link, course) -> link instanceof Pipe pipe ? pipe.length() / course.length() : 0));
    }

    private @Nullable Course courseOf(Link link) {
        int from = model.nodes().position(link.from());
        int to = model.nodes().position(link.to());
        Point start = from < 0 ? null : position(from);
        Point end = to < 0 ? null : position(to);
        if (start == null || end == null) {
            return null;
        }
        List<Point> points = new ArrayList<>(link.route().vertices().size() + 2);
        points.add(start);
        points.addAll(link.route().vertices());
        points.add(end);
        return Course.of(from, to, points);
    }

    /** The positive values for some of the links, sorted. */
    private double[] sample(ToDoubleBiFunction<Link, Course> value) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int link = 0; link < courses.length; link += 1 + courses.length / SAMPLED_LINKS) {
            Course course = courses[link];
            if (course != null) {
                values.add(value.applyAsDouble(model.links().get(link), course));
            }
        }
        return values.build()
                .filter(number -> number > 0 && Double.isFinite(number))
                .sorted()
                .toArray();
    }

    /** Files do not say what their coordinates measure, but the lengths of the pipes do, if they agree. */
    private static OptionalDouble agreedScale(double[] ratios) {
        if (ratios.length == 0 || ratios[ratios.length * 3 / 4] > 1.5 * ratios[ratios.length / 4]) {
            return OptionalDouble.empty();
        }
        double median = ratios[ratios.length / 2];
        return OptionalDouble.of(DoubleStream.of(Unit.METRE.size(), Unit.FOOT.size())
                .filter(unit -> Math.abs(median / unit - 1) < 0.1)
                .findFirst()
                .orElse(median));
    }

    public Model model() {
        return model;
    }

    public @Nullable Point position(int node) {
        return model.nodes().get(node).position();
    }

    public @Nullable Course course(int link) {
        return courses[link];
    }

    /** Empty when nothing is on the map. */
    public Optional<Extent> extent() {
        return Optional.ofNullable(extent);
    }

    /** The place of a node, or the middle of a link. */
    public Optional<Point> placeOf(ElementId element) {
        int index = model.all(element.table()).position(element.name());
        if (index >= 0 && element.table().equals(Table.LINKS)) {
            return Optional.ofNullable(courses[index])
                    .map(course -> course.middle().point());
        }
        return index >= 0 && element.table().equals(Table.NODES)
                ? Optional.ofNullable(position(index))
                : Optional.empty();
    }

    public int unplacedNodes() {
        return unplacedNodes;
    }

    /** The median length of a link, in the map's units. */
    public double typicalLength() {
        return typicalLength;
    }

    /** Empty for a schematic drawing. */
    public OptionalDouble metresPerUnit() {
        return metresPerUnit;
    }
}
