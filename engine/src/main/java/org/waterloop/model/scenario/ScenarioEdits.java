package org.waterloop.model.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Change;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.References;

/**
 * Turns an edit of the model that is shown into an edit of the whole. Names, units, the drawing and the scenarios themselves are shared
 * by all; everything else goes into the scenario that is active.
 */
public final class ScenarioEdits {
    private static final Set<Option<?>> UNITS = Set.of(Options.FLOW_UNIT, Options.PRESSURE_UNIT);

    /** A roughness or wall coefficient that the base gets later would mean something else under a scenario's own. */
    private static final List<Option<?>> OF_BASE = List.of(Options.HEAD_LOSS_FORMULA, Options.WALL_ORDER);

    private final @Nullable String active;
    private final List<Edit> edits = new ArrayList<>();

    /** The groups that this edit has declared in the base. */
    private final Set<ElementId> declared = new HashSet<>();

    private Model whole;

    private ScenarioEdits(Model whole, @Nullable String active) {
        this.whole = whole;
        this.active = active;
    }

    /**
     * Throws a {@link ProblemException} with the reason when the edit does not fit.
     *
     * @param active null is the base
     */
    public static Edit within(Model whole, @Nullable String active, Edit edit) {
        if (active == null && whole.all(Table.SCENARIOS).isEmpty()) {
            return edit;
        }
        ScenarioEdits result = new ScenarioEdits(whole, active);
        List<Edit> own = new ArrayList<>();
        for (Edit part : parts(edit).toList()) {
            if (active != null
                    && part instanceof Edit.Add add
                    && add.element() instanceof NodeGroup group
                    && result.declare(group.id())) {
                own.add(new Edit.Replace(Table.GROUPS, group));
            } else if (isShared(part)
                    || (part instanceof Edit.Remove remove && result.declared.remove(remove.element()))) {
                result.takeOwn(own);
                own.clear();
                result.takeShared(part);
            } else {
                own.add(part);
            }
        }
        result.takeOwn(own);
        return new Edit.Batch(result.edits);
    }

    private static Stream<Edit> parts(Edit edit) {
        return edit instanceof Edit.Batch batch
                ? batch.edits().stream().flatMap(ScenarioEdits::parts)
                : Stream.of(edit);
    }

    /** Whether an edit is the same whichever scenario is active. */
    public static boolean isShared(Edit edit) {
        return (edit instanceof Edit.Batch batch && batch.edits().stream().allMatch(ScenarioEdits::isShared))
                || (edit instanceof Edit.SetOption<?> option && UNITS.contains(option.option()))
                || edit instanceof Edit.Rename
                || edit instanceof Edit.SetDrawing
                || (edit instanceof Edit.Add add && add.table().equals(Table.SCENARIOS))
                || (edit instanceof Edit.Replace replace && replace.table().equals(Table.SCENARIOS))
                || (edit instanceof Edit.Remove remove
                        && remove.element().table().equals(Table.SCENARIOS))
                || (edit instanceof Edit.SetField<?> set
                        && set.element().table().equals(Table.SCENARIOS));
    }

    private void take(Edit edit) {
        whole = edit.applyTo(whole);
        edits.add(edit);
    }

    /** A group that is merely named is declared in the base; one that a scenario added would be another of that name. */
    private boolean declare(String name) {
        ElementId id = new ElementId(Table.GROUPS, name);
        if (isTaken(id, null)
                || !NewValue.Kind.GROUP_FACTOR
                        .targets(Variant.of(whole, active).model())
                        .contains(name)) {
            return false;
        }
        take(new Edit.Add(Table.GROUPS, NodeGroup.of(name)));
        return declared.add(id);
    }

    private void takeShared(Edit edit) {
        if (edit instanceof Edit.Rename rename) {
            rename(rename);
            return;
        }
        Model before = whole;
        take(edit);
        for (Scenario scenario : whole.all(Table.SCENARIOS)) {
            boolean moved = before.all(Table.SCENARIOS)
                    .find(scenario.id())
                    .filter(old -> Objects.equals(old.parent(), scenario.parent()))
                    .isEmpty();
            if (moved && Lineage.isCircular(whole, scenario)) {
                throw new ProblemException(
                        Problem.error("{0} builds on itself", new ElementId(Table.SCENARIOS, scenario.id())));
            }
        }
    }

    private void rename(Edit.Rename rename) {
        ElementId element = rename.element();
        ElementId wanted = new ElementId(element.table(), rename.name());
        if (declared.remove(element)) {
            declared.add(wanted);
        }
        boolean inBase = whole.find(element).isPresent();
        if (!element.table().equals(Table.SCENARIOS)) {
            // For its refusals.
            rename.applyTo(Variant.of(whole, active).model());
        }
        String adder = inBase || element.table().equals(Table.SCENARIOS)
                ? null
                : Lineage.of(whole, active).stream()
                        .filter(scenario -> putBy(scenario).anyMatch(element::equals))
                        .findFirst()
                        .orElseThrow()
                        .id();
        if (!wanted.equals(element) && !element.table().equals(Table.SCENARIOS) && isTaken(wanted, adder)) {
            throw new ProblemException(Problem.error("another scenario, or the base, already has a {0}", wanted)
                    .about(element));
        }
        if (adder == null) {
            take(rename);
        } else {
            renameFrom(adder, element, rename.name());
        }
    }

    private void takeOwn(List<Edit> own) {
        if (own.isEmpty()) {
            return;
        }
        Edit edit = new Edit.Batch(own);
        Model before = Variant.of(whole, active).model();
        Model after = edit.applyTo(before);
        makeRoom(before, after);
        dropLeftovers(before, after);
        if (active == null) {
            take(edit);
        } else {
            for (Option<?> option : OF_BASE) {
                if (!before.options().find(option).equals(after.options().find(option))) {
                    throw new ProblemException(Problem.error(
                            "{0} holds for all scenarios; change it in the base", Message.of(option.label())));
                }
            }
            Scenario scenario = whole.all(Table.SCENARIOS).get(active);
            take(new Edit.Replace(
                    Table.SCENARIOS,
                    Departures.follow(
                            scenario, Variant.of(whole, scenario.parent()).model(), before, after)));
        }
    }

    /** A later scenario may have added an element of its own under a name that is now given out. That one gives way. */
    private void makeRoom(Model before, Model after) {
        for (Scenario later : whole.all(Table.SCENARIOS)) {
            if (!later.id().equals(active) && Lineage.descends(whole, later, active)) {
                for (ElementId id : putBy(later)
                        .filter(put ->
                                before.find(put).isEmpty() && after.find(put).isPresent())
                        .toList()) {
                    if (Variant.orBase(whole, later.parent()).model().find(id).isEmpty()
                            && putBy(whole.all(Table.SCENARIOS).get(later.id())).anyMatch(id::equals)) {
                        renameFrom(later.id(), id, freeName(id, after));
                    }
                }
            }
        }
    }

    /** A change to an element that has since been deleted must not fall on a new one that gets its name. */
    private void dropLeftovers(Model before, Model after) {
        for (Scenario later :
                family(active).filter(scenario -> !scenario.id().equals(active)).toList()) {
            List<Change> rest = later.changes().stream()
                    .filter(change -> change.subject()
                            .filter(id ->
                                    before.find(id).isEmpty() && after.find(id).isPresent())
                            .isEmpty())
                    .toList();
            if (rest.size() < later.changes().size()) {
                take(new Edit.Replace(Table.SCENARIOS, later.withChanges(rest)));
            }
        }
    }

    private String freeName(ElementId id, Model after) {
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> new ElementId(id.table(), id.name() + "_" + number))
                .filter(other -> after.find(other).isEmpty() && !isTaken(other, null))
                .findFirst()
                .orElseThrow()
                .name();
    }

    private boolean isTaken(ElementId id, @Nullable String ancestor) {
        return whole.find(id).isPresent()
                || family(ancestor).flatMap(ScenarioEdits::putBy).anyMatch(id::equals);
    }

    /** In the scenario that adds the element, and in those that build on it. */
    private void renameFrom(String adder, ElementId id, String name) {
        for (Scenario scenario : family(adder).toList()) {
            take(new Edit.Replace(
                    Table.SCENARIOS, References.rename(scenario, target -> target.equals(id) ? name : target.name())));
        }
    }

    private Stream<Scenario> family(@Nullable String ancestor) {
        return whole.all(Table.SCENARIOS).stream().filter(scenario -> Lineage.descends(whole, scenario, ancestor));
    }

    private static Stream<ElementId> putBy(Scenario scenario) {
        return scenario.changes().stream()
                .filter(Change.Put.class::isInstance)
                .flatMap(change -> change.subject().stream());
    }
}
