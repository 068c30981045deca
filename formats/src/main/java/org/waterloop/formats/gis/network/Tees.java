package org.waterloop.formats.gis.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.waterloop.formats.gis.Feature;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Message;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.rework.Line;

/** Splits pipes where a node lies beside them. Pipes that only cross are left alone. */
final class Tees {
    private final Assembly assembly;

    private record Cut(Site site, Line.Foot foot) {}

    Tees(Assembly assembly) {
        this.assembly = assembly;
    }

    void split() {
        assembly.connect();
        PipeIndex index = new PipeIndex(assembly.stretches);
        Map<Integer, List<Cut>> cuts = new HashMap<>();
        for (Site site : assembly.sites.all()) {
            if (site.snappedTo || site.neighbours.size() <= 1) {
                index.nearest(site, assembly.reach, hit -> maySplit(site, hit)).ifPresent(hit -> {
                    cuts.computeIfAbsent(hit.index(), unused -> new ArrayList<>())
                            .add(new Cut(site, hit.foot()));
                    Feature feature = hit.stretch().feature();
                    Problem.Place place =
                            site.origin == Site.Origin.PROJECT && feature != null ? feature.place() : site.place;
                    assembly.notes.add(new Note(
                            Note.Kind.SPLIT,
                            place,
                            site.id(),
                            site.node.position(),
                            hit.distance() * assembly.metresPerUnit,
                            Message.of("a pipe is split at {0}", site.id())));
                });
            }
        }
        List<Stretch> whole = List.copyOf(assembly.stretches);
        assembly.stretches.clear();
        for (int at = 0; at < whole.size(); at++) {
            List<Cut> own = cuts.get(at);
            assembly.stretches.addAll(own == null ? List.of(whole.get(at)) : pieces(whole.get(at), own));
        }
    }

    /** How the project's own nodes and pipes meet is not for an import to change. */
    private static boolean maySplit(Site site, PipeIndex.Hit hit) {
        Stretch pipe = hit.stretch();
        Point foot = hit.foot().point();
        return (site.origin != Site.Origin.PROJECT || pipe.feature() != null)
                && Math.min(pipe.from().distanceTo(foot), pipe.to().distanceTo(foot)) > 1e-6;
    }

    /** The first piece keeps all that there is only one of: local losses, check valve and status. */
    private List<Stretch> pieces(Stretch whole, List<Cut> cuts) {
        Line line = Objects.requireNonNull(whole.line());
        Pipe pipe = (Pipe) whole.link();
        List<Point> vertices = pipe.route().vertices();
        cuts.sort(Comparator.comparingDouble(cut -> cut.foot.along()));
        cuts.add(new Cut(
                whole.to(), new Line.Foot(line.points().get(vertices.size() + 1), vertices.size(), line.length())));
        List<Stretch> pieces = new ArrayList<>();
        Cut last = new Cut(whole.from(), new Line.Foot(line.points().get(0), 0, 0));
        for (Cut cut : cuts) {
            List<Point> ends = List.of(last.foot.point(), cut.foot.point());
            List<Point> bends = vertices.subList(last.foot.segment(), cut.foot.segment()).stream()
                    .filter(bend -> !ends.contains(bend))
                    .toList();
            double share = (cut.foot.along() - last.foot.along()) / line.length();
            Pipe piece = pipe.withRoute(pipe.route().withVertices(bends))
                    .withLength(Assembly.tidyLength(share * pipe.length()));
            if (!pieces.isEmpty()) {
                piece = piece.withMinorLoss(0).withCheckValve(false);
                // In a file, closed is said of the whole main; in a project, it is one shut valve.
                piece = whole.feature() == null
                        ? piece.withId(assembly.linkNames.claim(pipe.id())).withStatus(LinkStatus.OPEN)
                        : piece;
            }
            pieces.add(new Stretch(piece, last.site, cut.site, whole.feature()));
            last = cut;
        }
        return pieces;
    }
}
