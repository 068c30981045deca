package org.waterloop.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes actions while its conditions hold, and others while they do not.
 *
 * @param conditions every inner list must hold, and does when any of its premises does: OR binds tighter than AND
 * @param priority of two rules that act on one link the higher wins, and else the first
 * @param set the control set that must be on as well, if any
 */
public record Rule(
        String id,
        List<List<Premise>> conditions,
        List<Action> actions,
        List<Action> otherwise,
        double priority,
        boolean enabled,
        @Nullable String set) {
    public Rule {
        conditions = conditions.stream().map(List::copyOf).toList();
        actions = List.copyOf(actions);
        otherwise = List.copyOf(otherwise);
    }

    /** A rule outside any set. */
    public Rule(
            String id,
            List<List<Premise>> conditions,
            List<Action> actions,
            List<Action> otherwise,
            double priority,
            boolean enabled) {
        this(id, conditions, actions, otherwise, priority, enabled, null);
    }

    public Rule withId(String id) {
        return new Rule(id, conditions, actions, otherwise, priority, enabled, set);
    }

    public Rule withConditions(List<List<Premise>> conditions) {
        return new Rule(id, conditions, actions, otherwise, priority, enabled, set);
    }

    public Rule withActions(List<Action> actions) {
        return new Rule(id, conditions, actions, otherwise, priority, enabled, set);
    }

    public Rule withOtherwise(List<Action> otherwise) {
        return new Rule(id, conditions, actions, otherwise, priority, enabled, set);
    }

    public Rule withPriority(double priority) {
        return new Rule(id, conditions, actions, otherwise, priority, enabled, set);
    }

    public Rule withEnabled(boolean enabled) {
        return new Rule(id, conditions, actions, otherwise, priority, enabled, set);
    }

    public Rule withSet(@Nullable String set) {
        return new Rule(id, conditions, actions, otherwise, priority, enabled, set);
    }

    /** Its actions, and then those that it takes otherwise. */
    public List<Action> allActions() {
        return Stream.concat(actions.stream(), otherwise.stream()).toList();
    }
}
