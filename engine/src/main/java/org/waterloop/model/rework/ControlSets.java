package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ControlSet;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

/** Takes controls and rules out of their sets. Each stays as much in use as it was: in a set that is off, it is disabled. */
public final class ControlSets {
    private ControlSets() {}

    /** The set goes, with the new values that name it; its controls and rules stay. */
    public static Edit remove(Model model, String name) {
        Model released = release(model, name::equals);
        ElementId id = new ElementId(Table.CONTROL_SETS, name);
        List<Edit> edits = new ArrayList<>(Grouping.withoutValuesFor(model, id));
        edits.addAll(List.of(
                new Edit.SetControls(released.controls()), new Edit.SetRules(released.rules()), new Edit.Remove(id)));
        return new Edit.Batch(edits);
    }

    /** The model in which no control or rule names a set that passes the test. */
    public static Model release(Model model, Predicate<String> sets) {
        return model.withControls(model.controls().stream()
                        .map(control -> control.set() != null && sets.test(control.set())
                                ? control.withSet(null).withEnabled(control.enabled() && isOn(model, control.set()))
                                : control)
                        .toList())
                .withRules(model.rules().stream()
                        .map(rule -> rule.set() != null && sets.test(rule.set())
                                ? rule.withSet(null).withEnabled(rule.enabled() && isOn(model, rule.set()))
                                : rule)
                        .toList());
    }

    /** True also for no set at all. */
    public static boolean isOn(Model model, @Nullable String set) {
        return set == null
                || model.all(Table.CONTROL_SETS)
                        .find(set)
                        .map(ControlSet::active)
                        .orElse(true);
    }
}
