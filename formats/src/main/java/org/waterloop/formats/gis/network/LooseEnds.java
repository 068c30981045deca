package org.waterloop.formats.gis.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;

/** Tells what stays loose: nodes without a pipe, dead ends, and parts that hang on nothing. */
final class LooseEnds {
    /** A pipe within so many metres of a dead end, or within ten tolerances, was probably meant to join it. */
    private static final double NEAR_MISS = 2;

    private LooseEnds() {}

    static void note(Assembly assembly) {
        PipeIndex index = new PipeIndex(assembly.stretches);
        double reach = Math.max(NEAR_MISS / assembly.metresPerUnit, 10 * assembly.reach);
        for (Site site : assembly.sites.all()) {
            if (site.origin == Site.Origin.PROJECT || site.neighbours.size() > 1) {
                continue;
            }
            Optional<PipeIndex.Hit> miss =
                    index.nearest(site, reach, hit -> site.neighbours.stream().noneMatch(hit.stretch()::touches));
            if (miss.isPresent()) {
                ElementId pipe = ElementId.link(miss.get().stretch().link().id());
                assembly.notes.add(site.note(
                        Note.Kind.LOOSE,
                        miss.get().distance() * assembly.metresPerUnit,
                        Message.of("{0} lies near {1}, but is not joined to it", site.id(), pipe)));
            } else if (site.neighbours.isEmpty()) {
                assembly.notes.add(site.note(Note.Kind.LOOSE, Double.NaN, Message.of("{0} has no link", site.id())));
            } else if (site.origin == Site.Origin.END) {
                assembly.notes.add(site.note(Note.Kind.LOOSE, Double.NaN, Message.of("{0} is a dead end", site.id())));
            }
        }
        noteIslands(assembly);
    }

    /** In an empty project, the largest part is the network. */
    private static void noteIslands(Assembly assembly) {
        Set<Site> seen = new HashSet<>();
        List<List<Site>> islands = new ArrayList<>();
        for (Site start : assembly.sites.all()) {
            if (seen.add(start)) {
                List<Site> part = new ArrayList<>(List.of(start));
                for (int next = 0; next < part.size(); next++) {
                    part.get(next).neighbours.stream().filter(seen::add).forEach(part::add);
                }
                if (start.origin != Site.Origin.PROJECT && part.size() > 1) {
                    islands.add(part);
                }
            }
        }
        islands.sort(Comparator.comparingInt(part -> -part.size()));
        islands.stream()
                .skip(assembly.model.nodes().isEmpty() ? 1 : 0)
                .forEach(part -> assembly.notes.add(part.get(0)
                        .note(
                                Note.Kind.DOUBTFUL,
                                Double.NaN,
                                Message.of(
                                        "a part of {0} nodes, with {1}, is not joined to the rest",
                                        part.size(), part.get(0).id()))));
    }
}
