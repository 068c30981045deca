package org.waterloop.model.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Change;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Field;

/** How one scenario differs from what it builds on, for the editors that mark this. */
public final class Overrides {
    /** Those of the base. */
    private static final Overrides NONE = new Overrides(Scenario.of(""), Model.empty(), Model.empty(), Model.empty());

    private final Scenario scenario;
    private final Model base;
    private final Model inherited;
    private final Model model;
    private final Map<ElementId, List<Change>> changes = new HashMap<>();

    private Overrides(Scenario scenario, Model base, Model inherited, Model model) {
        this.base = base;
        this.scenario = scenario;
        this.inherited = inherited;
        this.model = model;
        for (Change change : scenario.changes()) {
            change.subject()
                    .ifPresent(id -> changes.computeIfAbsent(id, unused -> new ArrayList<>())
                            .add(change));
        }
    }

    /** None for the base, which is null, nor for a scenario whose lineage is broken. */
    public static Overrides of(Model whole, @Nullable String name) {
        return Optional.ofNullable(name)
                .flatMap(whole.all(Table.SCENARIOS)::find)
                .filter(scenario -> Lineage.isSound(whole, scenario))
                .map(scenario -> new Overrides(
                        scenario,
                        whole,
                        Variant.of(whole, scenario.parent()).model(),
                        Variant.of(whole, name).model()))
                .orElse(NONE);
    }

    /** The name of what the scenario builds on; empty for the base. */
    public Optional<String> parent() {
        return Optional.ofNullable(scenario.parent());
    }

    /** The model of what the scenario builds on. */
    public Model inherited() {
        return inherited;
    }

    public Model base() {
        return base;
    }

    /** Whether the element is here and not in the base, whichever scenario of the lineage added it. */
    public boolean adds(ElementId element) {
        return model.find(element).isPresent() && base.find(element).isEmpty();
    }

    /** Whether a field is not as in the base, be it by this scenario or by one that it builds on. */
    public boolean departs(ElementId element, Field<?> field) {
        return differs(base, element, field);
    }

    public boolean departs(Option<?> option) {
        return !base.options().find(option).equals(model.options().find(option));
    }

    /** An element that the scenario adds overrides nothing. */
    public boolean overrides(ElementId element, Field<?> field) {
        for (Change change : changes.getOrDefault(element, List.of())) {
            if (sets(change, field) || (change instanceof Change.Put && differs(inherited, element, field))) {
                return inherited.find(element).isPresent();
            }
        }
        return false;
    }

    private static boolean sets(Change change, Field<?> field) {
        return change instanceof Change.OfField set && set.field().equals(field.key());
    }

    private boolean differs(Model other, ElementId element, Field<?> field) {
        return other.find(element).filter(field::appliesTo).isPresent()
                && !other.find(element)
                        .map(field::read)
                        .equals(model.find(element).map(field::read));
    }

    /** The edit that lets the elements inherit the field again; empty if they all do. */
    public <V> Optional<Edit> revert(List<ElementId> elements, Field<V> field) {
        Set<Change> dropped = new HashSet<>();
        List<Edit> edits = new ArrayList<>();
        for (ElementId element : changes.isEmpty() ? List.<ElementId>of() : elements) {
            if (overrides(element, field)) {
                changes.getOrDefault(element, List.of()).stream()
                        .filter(change -> sets(change, field))
                        .findFirst()
                        .ifPresentOrElse(
                                dropped::add,
                                () -> edits.add(new Edit.SetField<>(
                                        element,
                                        field,
                                        inherited.find(element).map(field::read).orElse(null))));
            }
        }
        without(dropped::contains).ifPresent(edit -> edits.add(0, edit));
        return edits.isEmpty() ? Optional.empty() : Optional.of(new Edit.Batch(edits));
    }

    public Optional<Edit> revert(Option<?> option) {
        return without(
                change -> change instanceof Change.OfOption set && set.option().equals(option.key()));
    }

    private Optional<Edit> without(Predicate<Change> dropped) {
        List<Change> rest = scenario.changes().stream().filter(dropped.negate()).toList();
        return rest.size() == scenario.changes().size()
                ? Optional.empty()
                : Optional.of(new Edit.Replace(Table.SCENARIOS, scenario.withChanges(rest)));
    }
}
