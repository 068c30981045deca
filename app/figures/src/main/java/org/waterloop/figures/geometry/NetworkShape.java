package org.waterloop.figures.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.rework.MapScale;

/** Where the nodes and links of one model are. A link is on the map when both its nodes are. */
public final class NetworkShape {
    private static final int SAMPLED_LINKS = 1000;

    private final Model model;
    private final @Nullable Course[] courses;
    private final @Nullable Extent extent;
    private final int unplacedNodes;
    private final double typicalLength;
    private final MapScale scale;

    public NetworkShape(Model model) {
        this(model, null);
    }

    private NetworkShape(Model model, @Nullable NetworkShape earlier) {
        this.model = model;
        courses = new Course[model.links().size()];
        List<Point> positions = model.nodes().stream()
                .map(Node::position)
                .filter(Objects::nonNull)
                .toList();
        unplacedNodes = model.nodes().size() - positions.size();
        Extent all = Extent.around(positions).orElse(null);
        for (int link = 0; link < courses.length; link++) {
            Course course = earlier == null ? null : earlier.courseThatHoldsIn(model, link);
            courses[link] = course == null ? courseOf(model.links().get(link)) : course;
        }
        for (Course course : courses) {
            // Only vertices can lie outside the nodes' extent.
            if (course != null && all != null && course.points().size() > 2) {
                all = all.union(course.extent());
            }
        }
        extent = all;
        typicalLength = medianLength();
        scale = MapScale.of(model);
    }

    /** The shape of another version of the model, which shares the courses that have not changed. */
    public NetworkShape after(Model edited) {
        return new NetworkShape(edited, this);
    }

    private @Nullable Course courseThatHoldsIn(Model edited, int link) {
        Course course = link < courses.length ? courses[link] : null;
        return course != null
                        && model.links()
                                .get(link)
                                .route()
                                .equals(edited.links().get(link).route())
                        && staysIn(edited, course.from())
                        && staysIn(edited, course.to())
                ? course
                : null;
    }

    @SuppressWarnings("ReferenceEquality") // An edit leaves the other nodes the same objects, which saves reading them.
    private boolean staysIn(Model edited, int index) {
        if (index >= edited.nodes().size()) {
            return false;
        }
        Node before = model.nodes().get(index);
        Node now = edited.nodes().get(index);
        return before == now || (before.id().equals(now.id()) && Objects.equals(before.position(), now.position()));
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

    private double medianLength() {
        DoubleStream.Builder sample = DoubleStream.builder();
        for (int link = 0; link < courses.length; link += 1 + courses.length / SAMPLED_LINKS) {
            Course course = courses[link];
            if (course != null && course.length() > 0 && Double.isFinite(course.length())) {
                sample.add(course.length());
            }
        }
        double[] lengths = sample.build().sorted().toArray();
        return lengths.length == 0 ? Double.POSITIVE_INFINITY : lengths[lengths.length / 2];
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

    public MapScale scale() {
        return scale;
    }
}
