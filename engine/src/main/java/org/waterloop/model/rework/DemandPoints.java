package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.model.Demand;
import org.waterloop.model.Groups;
import org.waterloop.model.Model;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.edit.Edit;

/** Brings demand points into a model. */
public final class DemandPoints {
    private static final String ARCHIVE = "Archive";

    private DemandPoints() {}

    /** What becomes of the demands that are there. */
    public enum Old {
        KEEP,
        /** The points of the groups that get new ones are deleted. */
        REPLACE,
        /** All demands are deleted. */
        RESET,
        /** The demands that are in no group become the points of a new group, which is off. */
        ARCHIVE
    }

    /** The points are listed by the name of their junction, and come after its other demands. */
    public static Edit add(Model model, Map<String, List<Demand>> points, Old old) {
        Set<String> renewed = points.values().stream()
                .flatMap(List::stream)
                .map(Demand::group)
                .collect(Collectors.toSet());
        Groups groups = Groups.of(model);
        String archive = freeArchive(groups, renewed);
        List<Edit> edits = new ArrayList<>();
        if (old == Old.ARCHIVE
                && groups.junctions()
                        .flatMap(junction -> junction.demands().stream())
                        .anyMatch(demand -> demand.group().isEmpty() && demand.average() != 0)) {
            edits.add(Grouping.declaration(NodeGroup.of(archive).withActive(false)));
        }
        edits.addAll(Grouping.changeJunctions(model, junction -> {
            Stream<Demand> present = junction.demands().stream();
            Stream<Demand> kept = switch (old) {
                case KEEP -> present;
                case REPLACE -> present.filter(demand -> !renewed.contains(demand.group()));
                case RESET -> Stream.empty();
                case ARCHIVE ->
                    present.filter(demand -> !demand.group().isEmpty() || demand.average() != 0)
                            .map(demand -> demand.group().isEmpty() ? demand.withGroup(archive) : demand);
            };
            return junction.withDemands(Stream.concat(kept, points.getOrDefault(junction.id(), List.of()).stream())
                    .toList());
        }));
        return new Edit.Batch(edits);
    }

    /** An earlier archive stays apart. */
    private static String freeArchive(Groups groups, Set<String> renewed) {
        List<String> taken = groups.names();
        String name = ARCHIVE;
        for (int number = 2; taken.contains(name) || renewed.contains(name); number++) {
            name = ARCHIVE + " " + number;
        }
        return name;
    }
}
