package org.waterloop.formats.gis.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.gis.Feature;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Pipe;
import org.waterloop.model.rework.Line;

/** Takes out the new pipes that are there twice, or that lead nowhere. */
final class Weeding {
    private final Assembly assembly;
    /** By the names of their two nodes. */
    private final Map<String, List<Stretch>> between = new HashMap<>();

    private Weeding(Assembly assembly) {
        this.assembly = assembly;
    }

    static void removeDuplicates(Assembly assembly) {
        Weeding weeding = new Weeding(assembly);
        assembly.stretches.stream()
                .filter(stretch -> stretch.feature() == null)
                .forEach(stretch -> weeding.fellows(stretch).add(stretch));
        assembly.stretches.removeIf(weeding::isDuplicate);
    }

    static void removeRings(Assembly assembly) {
        assembly.stretches.removeIf(stretch -> {
            Feature feature = stretch.feature();
            if (feature == null || !stretch.from().equals(stretch.to())) {
                return false;
            }
            Line line = stretch.line();
            Site site = stretch.from();
            double length = ((Pipe) stretch.link()).length();
            assembly.notes.add(
                    line != null && !feature.parts().isEmpty() && line.length() <= 4 * assembly.reach
                            ? new Note(
                                    Note.Kind.JOINED,
                                    feature.place(),
                                    site.id(),
                                    site.node.position(),
                                    length,
                                    Message.of("this short line shrinks into {0}", site.id()))
                            : Note.of(
                                    Note.Kind.REFUSED,
                                    feature,
                                    site.id(),
                                    Message.of("a link cannot start and end at the same node")));
            return true;
        });
    }

    private List<Stretch> fellows(Stretch stretch) {
        String from = stretch.from().node.id();
        String to = stretch.to().node.id();
        return between.computeIfAbsent(
                from.compareTo(to) < 0 ? from + "\n" + to : to + "\n" + from, unused -> new ArrayList<>(1));
    }

    private boolean isDuplicate(Stretch stretch) {
        Feature feature = stretch.feature();
        if (feature == null) {
            return false;
        }
        List<Stretch> fellows = fellows(stretch);
        for (Stretch other : fellows) {
            if (repeats(stretch, other)) {
                Feature twin = other.feature();
                ElementId link = ElementId.link(other.link().id());
                assembly.notes.add(
                        twin == null
                                ? Note.of(
                                        Note.Kind.DUPLICATE,
                                        feature,
                                        link,
                                        Message.of("{0} is there already, so this line is left out", link))
                                : Note.of(
                                        Note.Kind.DUPLICATE,
                                        feature,
                                        stretch.from().id(),
                                        Message.of("this line repeats {0}, and is left out", twin.place())));
                return true;
            }
        }
        fellows.add(stretch);
        return false;
    }

    /** Twin mains that name their nodes may well share a line; only their own names tell them from repeats. */
    private boolean repeats(Stretch stretch, Stretch other) {
        Link link = stretch.link();
        if (!link.from().isEmpty() && !link.to().isEmpty()) {
            return !link.id().isEmpty() && link.id().equals(other.link().id());
        }
        Line line = stretch.line();
        Line otherLine = other.line();
        return line != null && otherLine != null && follows(line, otherLine) && follows(otherLine, line);
    }

    private boolean follows(Line line, Line other) {
        return line.points().stream()
                .allMatch(point -> other.nearestTo(point).point().distanceTo(point) <= assembly.reach);
    }
}
