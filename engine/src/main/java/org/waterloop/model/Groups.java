package org.waterloop.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The node groups of a model: those that it declares, and those that its junctions and demands merely name. */
public final class Groups {
    private final Model model;
    private final Set<String> off;

    /**
     * A group with what belongs to it.
     *
     * @param points the number of demands that name the group themselves
     * @param total the average demand of those points, and all that counts at its junctions, each demand once
     */
    public record Tally(NodeGroup group, int junctions, int points, double total) {}

    private Groups(Model model) {
        this.model = model;
        off = model.all(Table.GROUPS).stream()
                .filter(group -> !group.active())
                .map(NodeGroup::id)
                .collect(Collectors.toSet());
    }

    public static Groups of(Model model) {
        return new Groups(model);
    }

    /** One that is not declared is on, and has no owner. */
    public NodeGroup named(String name) {
        return model.all(Table.GROUPS).find(name).orElseGet(() -> NodeGroup.of(name));
    }

    private boolean counts(Junction junction, Demand demand) {
        return !off.contains(junction.group()) && !off.contains(demand.group());
    }

    /** The demands of a junction that are used: none while its group is off, nor one whose own group is. */
    public Stream<Demand> counted(Junction junction) {
        return junction.demands().stream().filter(demand -> counts(junction, demand));
    }

    /** The sum of the averages that are used. */
    public double total() {
        return junctions().flatMap(this::counted).mapToDouble(Demand::average).sum();
    }

    public Stream<Junction> junctions() {
        return model.nodes().stream().filter(Junction.class::isInstance).map(Junction.class::cast);
    }

    /** The junctions that are in a group, or have a demand point in it. */
    public List<Junction> members(String name) {
        return junctions()
                .filter(junction -> junction.group().equals(name)
                        || junction.demands().stream()
                                .anyMatch(demand -> demand.group().equals(name)))
                .toList();
    }

    /** Every group, by name. One that is off has the total that it would have when on. */
    public List<Tally> tallies() {
        Map<String, Count> counts = new HashMap<>();
        model.all(Table.GROUPS).forEach(group -> counts.put(group.id(), new Count()));
        junctions().forEach(junction -> {
            Count district = counts.computeIfAbsent(junction.group(), unused -> new Count());
            district.junctions++;
            for (Demand demand : junction.demands()) {
                Count own = counts.computeIfAbsent(demand.group(), unused -> new Count());
                own.points++;
                own.total += demand.average();
                if (!demand.group().equals(junction.group()) && !off.contains(demand.group())) {
                    district.total += demand.average();
                }
            }
        });
        counts.remove("");
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder())))
                .map(entry -> entry.getValue().of(named(entry.getKey())))
                .toList();
    }

    /** The names of all groups, in order. */
    public List<String> names() {
        return tallies().stream().map(tally -> tally.group().id()).toList();
    }

    private static final class Count {
        private int junctions;
        private int points;
        private double total;

        Tally of(NodeGroup group) {
            return new Tally(group, junctions, points, total);
        }
    }
}
