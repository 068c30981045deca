package org.waterloop.model.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Change;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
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

    private final @Nullable String active;
    private final List<Edit> edits = new ArrayList<>();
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
            if (isShared(part)) {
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

    private void takeShared(Edit edit) {
        if (edit instanceof Edit.Rename rename && whole.find(rename.element()).isEmpty()) {
            // For its refusals.
            rename.applyTo(Variant.of(whole, active).model());
            Scenario adder = Lineage.of(whole, active).stream()
                    .filter(scenario -> putBy(scenario).anyMatch(rename.element()::equals))
                    .findFirst()
                    .orElseThrow();
            ElementId wanted = new ElementId(rename.element().table(), rename.name());
            if (!wanted.equals(rename.element()) && isTaken(wanted, adder.id())) {
                throw new ProblemException(Problem.error("another scenario, or the base, already has a {0}", wanted)
                        .about(rename.element()));
            }
            renameFrom(adder, rename.element(), rename.name());
        } else {
            take(edit);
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
        if (active == null) {
            take(edit);
        } else {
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
                    if (Variant.of(whole, later.parent()).model().find(id).isEmpty()
                            && putBy(whole.all(Table.SCENARIOS).get(later.id())).anyMatch(id::equals)) {
                        renameFrom(later, id, freeName(id, after));
                    }
                }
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
    private void renameFrom(Scenario adder, ElementId id, String name) {
        for (Scenario scenario : family(adder.id()).toList()) {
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
                .flatMap(change -> Subjects.of(change).stream());
    }
}
