package org.waterloop.formats.gis.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.rework.Line;

/** Finds the pipe that passes nearest to a node without being joined to it. */
final class PipeIndex {
    private final STRtree tree = new STRtree();

    /** The index is the place of the stretch in its list, and the distance is in map units. */
    record Hit(int index, Stretch stretch, Line.Foot foot, double distance) {}

    private record Entry(int index, Stretch stretch, Line line) {}

    PipeIndex(List<Stretch> stretches) {
        for (int index = 0; index < stretches.size(); index++) {
            Stretch stretch = stretches.get(index);
            Line line = stretch.line();
            if (line != null && stretch.link() instanceof Pipe) {
                Envelope box = new Envelope();
                line.points().forEach(point -> box.expandToInclude(point.x(), point.y()));
                tree.insert(box, new Entry(index, stretch, line));
            }
        }
    }

    Optional<Hit> nearest(Site site, double reach, Predicate<Hit> allowed) {
        Point point = site.node.position();
        if (point == null) {
            return Optional.empty();
        }
        List<Hit> hits = new ArrayList<>();
        tree.query(new Envelope(point.x() - reach, point.x() + reach, point.y() - reach, point.y() + reach), item -> {
            Entry entry = (Entry) item;
            if (!entry.stretch.touches(site)) {
                Line.Foot foot = entry.line.nearestTo(point);
                hits.add(new Hit(entry.index, entry.stretch, foot, foot.point().distanceTo(point)));
            }
        });
        return hits.stream()
                .filter(hit -> hit.distance <= reach)
                .filter(allowed)
                .min(Comparator.comparingDouble(Hit::distance).thenComparing(Hit::index));
    }
}
