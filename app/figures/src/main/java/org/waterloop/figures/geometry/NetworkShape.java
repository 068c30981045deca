package org.waterloop.figures.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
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
        this(model, link -> null);
    }

    /** Works out the courses that are not known yet. */
    private NetworkShape(Model model, IntFunction<@Nullable Course> known) {
        this.model = model;
        Elements<Link> links = model.links();
        courses = new Course[links.size()];
        Elements<Node> nodes = model.nodes();
        List<Point> positions = new ArrayList<>(nodes.size());
        for (int node = 0; node < nodes.size(); node++) {
            Point position = nodes.get(node).position();
            if (position != null) {
                positions.add(position);
            }
        }
        unplacedNodes = nodes.size() - positions.size();
        Extent all = Extent.around(positions).orElse(null);
        for (int link = 0; all != null && link < courses.length; link++) {
            Course course = known.apply(link);
            course = course == null ? courseOf(links.get(link)) : course;
            courses[link] = course;
            // Only vertices can lie outside the extent of the nodes.
            if (course != null && course.points().size() > 2) {
                all = all.union(course.extent());
            }
        }
        extent = all;
        typicalLength = medianLength();
        scale = MapScale.of(model);
    }

    private NetworkShape(Model model, NetworkShape same) {
        this.model = model;
        courses = same.courses;
        extent = same.extent;
        unplacedNodes = same.unplacedNodes;
        typicalLength = same.typicalLength;
        scale = MapScale.of(model);
    }

    /** The shape of another version of the model, which shares the courses that have not changed. */
    public NetworkShape after(Model edited) {
        BitSet nodes = changed(
                model.nodes(),
                edited.nodes(),
                (before, now) -> before.id().equals(now.id()) && Objects.equals(before.position(), now.position()));
        BitSet links = changed(
                model.links(), edited.links(), (before, now) -> before.route().equals(now.route()));
        if (nodes.isEmpty() && links.isEmpty()) {
            return new NetworkShape(edited, this);
        }
        return new NetworkShape(edited, link -> {
            Course course = links.get(link) ? null : courses[link];
            return course == null || nodes.get(course.from()) || nodes.get(course.to()) ? null : course;
        });
    }

    /** The indexes at which two lists differ, those that only one has included. */
    @SuppressWarnings("ReferenceEquality") // An edit leaves the other elements the same objects, which need no reading.
    private static <T> BitSet changed(List<T> before, List<T> now, BiPredicate<T, T> alike) {
        BitSet changed = new BitSet();
        int shared = Math.min(before.size(), now.size());
        for (int index = 0; before != now && index < shared; index++) {
            if (before.get(index) != now.get(index) && !alike.test(before.get(index), now.get(index))) {
                changed.set(index);
            }
        }
        changed.set(shared, Math.max(before.size(), now.size()));
        return changed;
    }

    private @Nullable Course courseOf(Link link) {
        int from = model.nodes().position(link.from());
        Point start = from < 0 ? null : position(from);
        int to = start == null ? -1 : model.nodes().position(link.to());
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
