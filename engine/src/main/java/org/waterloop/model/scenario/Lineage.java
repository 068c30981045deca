package org.waterloop.model.scenario;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;

/** Which scenarios build on which. */
public final class Lineage {
    private Lineage() {}

    /** From the one that builds on the base down to the named one; none for the base, which is null. */
    public static List<Scenario> of(Model whole, @Nullable String name) {
        Deque<Scenario> line = new ArrayDeque<>();
        for (String next = name; next != null; next = line.getFirst().parent()) {
            ElementId id = new ElementId(Table.SCENARIOS, next);
            Scenario scenario = whole.all(Table.SCENARIOS)
                    .find(next)
                    .orElseThrow(() -> new ProblemException(Problem.error("{0} does not exist", id)));
            if (line.contains(scenario)) {
                throw new ProblemException(
                        Problem.error("{0} builds on itself", id).about(id));
            }
            line.addFirst(scenario);
        }
        return List.copyOf(line);
    }

    /** Whether a scenario is the other, or builds on it at any remove. All build on the base, which is null. */
    public static boolean descends(Model whole, Scenario scenario, @Nullable String ancestor) {
        Set<String> seen = new HashSet<>();
        String next = scenario.id();
        while (next != null && seen.add(next)) {
            next = whole.all(Table.SCENARIOS).find(next).map(Scenario::parent).orElse(null);
        }
        return ancestor == null || seen.contains(ancestor);
    }

    /** Whether all that a scenario builds on exists, and none of it builds on itself. */
    public static boolean isSound(Model whole, Scenario scenario) {
        try {
            return !of(whole, scenario.id()).isEmpty();
        } catch (ProblemException broken) {
            return false;
        }
    }

    static boolean isCircular(Model whole, Scenario scenario) {
        return Optional.ofNullable(scenario.parent())
                .flatMap(whole.all(Table.SCENARIOS)::find)
                .filter(parent -> descends(whole, parent, scenario.id()))
                .isPresent();
    }

    /** Each scenario followed by those that build on it, and at the end those whose lineage is broken. */
    public static List<Scenario> parentsFirst(Model whole) {
        Set<Scenario> ordered = new LinkedHashSet<>();
        addChildren(whole, null, ordered);
        ordered.addAll(whole.all(Table.SCENARIOS));
        return List.copyOf(ordered);
    }

    private static void addChildren(Model whole, @Nullable String parent, Set<Scenario> ordered) {
        for (Scenario scenario : whole.all(Table.SCENARIOS)) {
            if (Objects.equals(scenario.parent(), parent) && ordered.add(scenario)) {
                addChildren(whole, scenario.id(), ordered);
            }
        }
    }
}
