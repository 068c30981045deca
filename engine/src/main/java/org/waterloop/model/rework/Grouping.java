package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.check.GroupChecks;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.edit.SituationEdits;

/** The edits of node groups. A group that was merely named is declared as soon as it has something to remember. */
public final class Grouping {
    private Grouping() {}

    /** Stores the group, and declares its owner. Naming itself as owner leaves it without one; a circle is refused. */
    public static Edit put(Model model, NodeGroup wanted) {
        NodeGroup group = wanted.id().equals(wanted.owner()) ? wanted.withOwner(null) : wanted;
        Elements<NodeGroup> declared = model.all(Table.GROUPS);
        String owner = group.owner();
        if (!Objects.equals(owner, Groups.of(model).named(group.id()).owner())) {
            GroupChecks.objection(group, model).ifPresent(reason -> {
                throw new ProblemException(Problem.error("{0}", reason));
            });
        }
        List<Edit> edits = new ArrayList<>();
        if (owner != null && !declared.has(owner)) {
            edits.add(declaration(NodeGroup.of(owner)));
        }
        edits.add(declared.has(group.id()) ? new Edit.Replace(Table.GROUPS, group) : declaration(group));
        return new Edit.Batch(edits);
    }

    static Edit declaration(NodeGroup group) {
        return new Edit.Add(Table.GROUPS, group);
    }

    /** All that name the group follow. Refuses the name of another group. */
    public static Edit rename(Model model, String name, String wanted) {
        if (Groups.of(model).names().contains(wanted)) {
            throw new ProblemException(
                    Problem.error("there is already a {0} named {1}", Message.of(Table.GROUPS.noun()), wanted));
        }
        Edit rename = new Edit.Rename(new ElementId(Table.GROUPS, name), wanted);
        return model.all(Table.GROUPS).has(name)
                ? rename
                : new Edit.Batch(List.of(
                        declaration(NodeGroup.of(name)), rename, new Edit.Remove(new ElementId(Table.GROUPS, wanted))));
    }

    /** Puts the junctions among the elements in a group, or with an empty name in none. */
    public static Edit assign(Model model, Set<ElementId> elements, String name) {
        return new Edit.Batch(changeJunctions(
                model,
                junction -> elements.contains(ElementId.node(junction.id())) ? junction.withGroup(name) : junction));
    }

    /** Its demand points and its factors in situations go with it. Its junctions stay, and its groups pass to its owner. */
    public static Edit remove(Model model, String name) {
        List<Edit> edits = new ArrayList<>(changeJunctions(
                model,
                junction -> junction.withGroup(junction.group().equals(name) ? "" : junction.group())
                        .withDemands(junction.demands().stream()
                                .filter(demand -> !demand.group().equals(name))
                                .toList())));
        String heir = Groups.of(model).named(name).owner();
        for (NodeGroup group : model.all(Table.GROUPS)) {
            if (name.equals(group.owner())) {
                edits.add(new Edit.Replace(
                        Table.GROUPS, group.withOwner(group.id().equals(heir) ? null : heir)));
            }
        }
        ElementId id = new ElementId(Table.GROUPS, name);
        edits.addAll(withoutValuesFor(model, id));
        model.find(id).ifPresent(declared -> edits.add(new Edit.Remove(id)));
        return new Edit.Batch(edits);
    }

    static List<Edit> changeJunctions(Model model, UnaryOperator<Junction> change) {
        List<Edit> edits = new ArrayList<>();
        Groups.of(model).junctions().forEach(junction -> {
            Junction changed = change.apply(junction);
            if (!changed.equals(junction)) {
                edits.add(new Edit.Replace(Table.NODES, changed));
            }
        });
        return edits;
    }

    static List<Edit> withoutValuesFor(Model model, ElementId target) {
        return SituationEdits.of(
                model,
                value -> value.target().equals(target.name()) && value.kind().targets(target.table())
                        ? Optional.empty()
                        : Optional.of(value));
    }
}
