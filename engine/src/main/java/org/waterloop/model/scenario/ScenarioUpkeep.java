package org.waterloop.model.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.waterloop.model.Change;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Value;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.edit.OptionChange;
import org.waterloop.model.field.LinkFields;

/** Edits of the scenarios themselves. Each throws a {@link ProblemException} with the reason if it cannot be made. */
public final class ScenarioUpkeep {
    private ScenarioUpkeep() {}

    /** Those that built on it go on to build on its parent. */
    public static Edit delete(Model whole, Scenario scenario) {
        List<Edit> edits = new ArrayList<>();
        for (Scenario child : whole.all(Table.SCENARIOS)) {
            if (scenario.id().equals(child.parent())) {
                // In a circle, the parent of its parent may be the child itself.
                String parent = child.id().equals(scenario.parent()) ? null : scenario.parent();
                edits.add(new Edit.Replace(Table.SCENARIOS, child.withParent(parent)));
            }
        }
        edits.add(new Edit.Remove(new ElementId(Table.SCENARIOS, scenario.id())));
        return new Edit.Batch(edits);
    }

    /** Leaves no link without its ends: an added node takes its added links along, and a link brings back its nodes. */
    public static Edit revert(Model whole, Scenario scenario, Collection<Change> reverted) {
        Model parent = Variant.orBase(whole, scenario.parent()).model();
        Set<Change> dropped = new HashSet<>(reverted);
        Set<String> lostNodes = new HashSet<>();
        for (Change change : reverted) {
            if (change instanceof Change.Put put
                    && put.element() instanceof Node node
                    && !parent.nodes().has(node.id())) {
                lostNodes.add(node.id());
            } else if (change instanceof Change.Removal removal
                    && parent.find(removal.element()).orElse(null) instanceof Link link) {
                dropped.add(new Change.Removal(ElementId.node(link.from())));
                dropped.add(new Change.Removal(ElementId.node(link.to())));
            }
        }
        return new Edit.Replace(
                Table.SCENARIOS,
                scenario.withChanges(scenario.changes().stream()
                        .filter(change -> !dropped.contains(change) && !leadsTo(change, lostNodes))
                        .toList()));
    }

    private static boolean leadsTo(Change change, Set<String> nodes) {
        if (change instanceof Change.Put put && put.element() instanceof Link link) {
            return nodes.contains(link.from()) || nodes.contains(link.to());
        }
        return change instanceof Change.OfField set
                && (set.field().equals(LinkFields.FROM.key()) || set.field().equals(LinkFields.TO.key()))
                && set.value() instanceof Value.Text end
                && nodes.contains(end.value());
    }

    /**
     * The edit of the base that changes an option, with the same done to every scenario where the option gives numbers
     * another meaning: a roughness that a scenario has of its own must follow the head loss formula too.
     *
     * @param change gives the edit for the model of the base or of a scenario
     */
    public static Edit redefine(Model whole, Option<?> option, Function<Model, Edit> change) {
        Model base = Variant.of(whole, null).model();
        Edit ofBase = change.apply(base);
        if (whole.all(Table.SCENARIOS).isEmpty() || !OptionChange.redefines(option)) {
            return ofBase;
        }
        List<Edit> edits = new ArrayList<>(List.of(ofBase));
        Model changed = ofBase.applyTo(whole);
        for (Scenario scenario : Lineage.parentsFirst(whole)) {
            if (Lineage.isSound(whole, scenario)) {
                Model old = Variant.of(whole, scenario.id()).model();
                boolean follows =
                        old.options().find(option).equals(base.options().find(option));
                Edit edit = new Edit.Replace(
                        Table.SCENARIOS,
                        Departures.follow(
                                scenario,
                                Variant.of(changed, scenario.parent()).model(),
                                Variant.of(changed, scenario.id()).model(),
                                follows ? change.apply(old).applyTo(old) : old));
                changed = edit.applyTo(changed);
                edits.add(edit);
            }
        }
        return new Edit.Batch(edits);
    }
}
