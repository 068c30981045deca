package org.waterloop.formats.gis.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.gis.Feature;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.rework.Line;

/** Makes a pipe of each line, and finds the nodes at its ends: by name if it gives names, and else by where they lie. */
final class LinePipes {
    private final Assembly assembly;
    private final Attributes attributes;
    private final int checkValveColumn;
    private final List<Drawn> lines = new ArrayList<>();

    /** A pipe whose ends are still to be found. One without a geometry has no points. */
    private record Drawn(Feature feature, Pipe pipe, List<Point> points) {
        List<Point> freeEnds() {
            return Stream.of(
                            pipe.from().isEmpty() ? points.get(0) : null,
                            pipe.to().isEmpty() ? points.get(points.size() - 1) : null)
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    LinePipes(Assembly assembly, Attributes attributes) {
        this.assembly = assembly;
        this.attributes = attributes;
        this.checkValveColumn = attributes.file().column("check_valve", "check_valv");
    }

    /** Reads the features, and gives the names of the nodes that they ask for. */
    Set<String> read(List<Feature> features) {
        features.forEach(feature -> assembly.attempt(feature, () -> read(feature)));
        Set<String> names = new HashSet<>();
        for (Drawn line : lines) {
            assembly.linkNames.reserve(line.pipe.id());
            names.add(line.pipe.from());
            names.add(line.pipe.to());
        }
        names.remove("");
        names.forEach(assembly.nodeNames::reserve);
        return names;
    }

    /** Each part of a line becomes a pipe, with its share of the length. */
    private void read(Feature feature) {
        String from = attributes.text(feature, Property.FROM);
        String to = attributes.text(feature, Property.TO);
        List<List<Point>> parts = feature.parts().isEmpty() ? List.of(List.of()) : feature.parts();
        if (feature.kind() == Feature.Kind.NONE
                ? from.isEmpty() || to.isEmpty()
                : feature.kind() != Feature.Kind.LINE) {
            throw new ProblemException(Problem.error("this feature is not a line, and does not name two nodes"));
        }
        double drawn =
                parts.stream().mapToDouble(part -> new Line(part).length()).sum();
        double given = attributes.given(feature, Property.LENGTH);
        double loss = attributes.given(feature, Property.MINOR_LOSS);
        Pipe whole = Pipe.of(
                        attributes.text(feature, Property.PIPE_NAME),
                        from,
                        to,
                        given,
                        attributes.number(feature, Property.DIAMETER),
                        attributes.number(feature, Property.ROUGHNESS))
                .withStatus(attributes.status(feature))
                .withCheckValve(attributes.text(feature, Property.STATUS).equalsIgnoreCase("cv")
                        || feature.text(checkValveColumn).matches("(?i)true|1"))
                .withRemarks(attributes.remarks(feature, Property.PIPE_COMMENT, Property.PIPE_TAG));
        if (!(whole.diameter() > 0 && whole.roughness() >= 0)) {
            throw new ProblemException(
                    Problem.error("the diameter or the roughness is missing, and has no valid default"));
        }
        for (int index = 0; index < parts.size(); index++) {
            List<Point> points = parts.get(index).stream().map(assembly::tidy).toList();
            Pipe pipe = whole.withRoute(Route.of(index == 0 ? from : "", index == parts.size() - 1 ? to : ""))
                    .withMinorLoss(index == 0 && loss > 0 ? loss : 0)
                    .withLength(
                            parts.size() == 1 ? given : Assembly.tidyLength(given * new Line(points).length() / drawn));
            lines.add(new Drawn(feature, pipe, points));
        }
    }

    void join() {
        List<Drawn> byName = lines.stream()
                .filter(line -> !line.pipe.from().isEmpty() || !line.pipe.to().isEmpty())
                .toList();
        byName.stream().filter(line -> !line.points.isEmpty()).forEach(this::placeNamedEnds);
        // Where several ends agree exactly, the node goes there, whichever line comes first in the file.
        Set<Point> seen = new HashSet<>();
        for (Drawn line : lines) {
            for (Point end : line.freeEnds()) {
                if (!seen.add(end)) {
                    siteAt(end, line.feature);
                }
            }
        }
        lines.forEach(line -> assembly.attempt(line.feature, () -> assembly.stretches.add(stretch(line))));
    }

    /** A line need not be drawn from its first node to its second. */
    private List<Point> directed(Drawn line) {
        Site from = assembly.sites.named(line.pipe.from());
        Site to = assembly.sites.named(line.pipe.to());
        List<Point> points = new ArrayList<>(line.points);
        if (!points.isEmpty()) {
            Point first = points.get(0);
            Point last = points.get(points.size() - 1);
            if (gap(from, last) + gap(to, first) < gap(from, first) + gap(to, last)) {
                Collections.reverse(points);
            }
        }
        return points;
    }

    private static double gap(@Nullable Site site, Point point) {
        return site == null || site.node.position() == null ? 0 : site.distanceTo(point);
    }

    private void placeNamedEnds(Drawn line) {
        List<Point> points = directed(line);
        placeNamed(line.pipe.from(), points.get(0), line.feature);
        placeNamed(line.pipe.to(), points.get(points.size() - 1), line.feature);
    }

    private void placeNamed(String name, Point end, Feature feature) {
        if (!name.isEmpty()) {
            Site site = assembly.sites.named(name);
            site = site == null ? assembly.sites.near(end, other -> !other.named) : site;
            site = site == null ? newSite(name, end, feature) : site;
            site.named = true;
            assembly.sites.call(name, site);
        }
    }

    private Site siteAt(Point end, Feature feature) {
        Site site = assembly.sites.near(end, any -> true);
        return site == null ? newSite("", end, feature) : site;
    }

    private Site newSite(String name, Point position, Feature feature) {
        Node node = Junction.of(assembly.claim(Table.NODES, name, feature), Double.NaN)
                .withPosition(position);
        return assembly.sites.add(new Site(Site.Origin.END, feature.place(), node));
    }

    private Stretch stretch(Drawn line) {
        List<Point> points = directed(line);
        Site from = end(line.pipe.from(), points.isEmpty() ? null : points.get(0), line.feature);
        Site to = end(line.pipe.to(), points.isEmpty() ? null : points.get(points.size() - 1), line.feature);
        Pipe pipe = line.pipe.withRoute(
                line.pipe.route().withVertices(points.size() > 2 ? points.subList(1, points.size() - 1) : List.of()));
        Line course = points.isEmpty() ? new Stretch(pipe, from, to, null).line() : new Line(points);
        double drawn = course == null ? Double.NaN : Assembly.tidyLength(course.length() * assembly.metresPerUnit);
        if (Double.isNaN(pipe.length()) && course == null) {
            throw new ProblemException(Problem.error("the pipe has no length, and is not on the map"));
        }
        return new Stretch(Double.isNaN(pipe.length()) ? pipe.withLength(drawn) : pipe, from, to, line.feature);
    }

    private Site end(String name, @Nullable Point point, Feature feature) {
        Site site = name.isEmpty() && point != null ? siteAt(point, feature) : assembly.sites.named(name);
        if (site == null) {
            throw new ProblemException(Problem.error("{0} does not exist", ElementId.node(name)));
        }
        site.snappedTo |= name.isEmpty();
        double gap = point == null ? 0 : gap(site, point);
        double metres = gap * assembly.metresPerUnit;
        if (gap > assembly.reach) {
            assembly.notes.add(new Note(
                    Note.Kind.DOUBTFUL,
                    feature.place(),
                    site.id(),
                    point,
                    metres,
                    Message.of("the line ends away from {0}, which it names and is joined to", site.id())));
        } else if (metres > Assembly.SAME_PLACE || (site.origin == Site.Origin.PROJECT && name.isEmpty())) {
            assembly.notes.add(new Note(
                    Note.Kind.JOINED,
                    feature.place(),
                    site.id(),
                    site.node.position(),
                    metres,
                    Message.of("an end is joined to {0}", site.id())));
        }
        return site;
    }

    /** Names the new pipes, and tells what is odd about them. */
    void finish() {
        int kindColumn = attributes.file().column("kind");
        Set<Feature> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        assembly.stretches.replaceAll(stretch -> {
            Feature feature = stretch.feature();
            if (feature == null) {
                return stretch;
            } else if (!seen.add(feature)) {
                return stretch.called(assembly.linkNames.claim(stretch.link().id()));
            }
            Stretch named =
                    stretch.called(assembly.claim(Table.LINKS, stretch.link().id(), feature));
            ElementId id = ElementId.link(named.link().id());
            if (!assembly.doubtKind(feature, kindColumn, id)) {
                doubtValues(feature, id);
            }
            return named;
        });
    }

    private void doubtValues(Feature feature, ElementId id) {
        if (attributes.mapping(Property.DIAMETER).column() >= 0
                && Double.isNaN(attributes.given(feature, Property.DIAMETER))) {
            assembly.notes.add(Note.of(
                    Note.Kind.DOUBTFUL, feature, id, Message.of("{0} has no diameter, and gets the default", id)));
        }
        double given = attributes.given(feature, Property.LENGTH);
        double drawn = assembly.metresPerUnit
                * feature.parts().stream()
                        .mapToDouble(part -> new Line(part).length())
                        .sum();
        if (drawn > 0 && Math.max(given, drawn) > 2 * Math.min(given, drawn) + 5) {
            assembly.notes.add(Note.of(
                    Note.Kind.DOUBTFUL,
                    feature,
                    id,
                    Message.of(
                            "{0} is given as {1} m long, but drawn as {2} m", id, given, Assembly.tidyLength(drawn))));
        }
    }
}
