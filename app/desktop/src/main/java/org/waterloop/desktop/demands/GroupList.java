package org.waterloop.desktop.demands;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.library.ChosenSlot;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.Subject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.Grouping;

/** All node groups with their totals, of which one is chosen. */
final class GroupList {
    private final Desk desk;
    private final Selection selection;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(new Page(List.of(), -1, 0, Unit.NONE));

    /**
     * What the editor shows.
     *
     * @param index of the chosen group; -1 if there are none
     * @param total the average demand of the whole model that is in use
     */
    record Page(List<Groups.Tally> tallies, int index, double total, Unit flow) {
        Optional<Groups.Tally> chosen() {
            return index < 0 ? Optional.empty() : Optional.of(tallies.get(index));
        }

        Optional<NodeGroup> group() {
            return chosen().map(Groups.Tally::group);
        }

        List<String> names() {
            return tallies.stream().map(tally -> tally.group().id()).toList();
        }

        Page at(int wanted) {
            return new Page(tallies, Math.min(Math.max(0, wanted), tallies.size() - 1), total, flow);
        }
    }

    GroupList(Desk desk, Selection selection) {
        this.desk = desk;
        this.selection = selection;
        desk.models().subscribe(this::follow);
        desk.onReveal(subject -> {
            if (subject instanceof Subject.Named named) {
                choose(named.id().name());
            }
        });
    }

    /** A group under a new name is the chosen one after renaming, or after undoing that. */
    private void follow(Model model) {
        Page before = page.get();
        Groups groups = Groups.of(model);
        Page now = new Page(
                groups.tallies(), -1, groups.total(), Units.of(model.options()).unit(Dimension.FLOW));
        List<String> names = now.names();
        Set<String> known = Set.copyOf(before.names());
        page.set(now.at(before.group()
                .map(NodeGroup::id)
                .filter(names::contains)
                .or(() -> names.stream().filter(name -> !known.contains(name)).findFirst())
                .map(names::indexOf)
                .orElse(before.index())));
    }

    ObservableValue<Page> page() {
        return page;
    }

    void choose(int index) {
        desk.forgetRefusal();
        page.set(page.get().at(index));
    }

    void choose(String name) {
        choose(page.get().names().indexOf(name));
    }

    private NodeGroup chosen() {
        return page.get().group().orElseThrow();
    }

    private static String subject(String name) {
        return Messages.get("demands.group", name);
    }

    private void store(String stepName, NodeGroup group) {
        desk.attempt(() -> desk.project().apply(stepName, Grouping.put(desk.model(), group)));
    }

    void add() {
        List<String> taken = page.get().names();
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> Messages.get("demands.newGroup", number))
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        if (desk.apply(
                Messages.get("library.step.add", subject(name)), Grouping.put(desk.model(), NodeGroup.of(name)))) {
            choose(name);
        }
    }

    void remove() {
        page.get().chosen().ifPresent(tally -> {
            String name = tally.group().id();
            String what = tally.points() == 0
                    ? subject(name)
                    : Messages.get(
                            "demands.withPoints", subject(name), Messages.count("demands.point", tally.points()));
            desk.apply(Messages.get("library.step.remove", what), Grouping.remove(desk.model(), name));
        });
    }

    void toggle(NodeGroup group) {
        choose(group.id());
        store(
                Messages.get(group.active() ? "library.step.off" : "library.step.on", subject(group.id())),
                group.withActive(!group.active()));
    }

    Input<String> name() {
        return text("library.name", NodeGroup::id, name -> {
            if (!Words.canBeWord(name)) {
                throw Desk.refusal("library.badName");
            }
            return name.equals(chosen().id())
                    ? new Edit.Batch(List.of())
                    : Grouping.rename(desk.model(), chosen().id(), name);
        });
    }

    Input<String> comment() {
        return text(
                "library.comment",
                group -> group.remarks().comment(),
                comment -> Grouping.put(
                        desk.model(), chosen().withRemarks(chosen().remarks().withComment(comment))));
    }

    private Input<String> text(String key, Function<NodeGroup, String> reader, Function<String, Edit> writer) {
        return new ChosenSlot<>(
                        key,
                        new ValueType.Text(false),
                        false,
                        () -> page.get().group().map(reader),
                        text -> writer.apply(text.orElse("").strip()),
                        () -> subject(chosen().id()))
                .input(desk, page);
    }

    /** An empty name stands for no owner. */
    void setOwner(String owner) {
        store(
                Messages.get("editor.step", Messages.get("demands.owner"), subject(chosen().id())),
                chosen().withOwner(owner.isEmpty() ? null : owner));
    }

    /** Its junctions, and those with one of its points. */
    void selectMembers() {
        selection.set(Groups.of(desk.model()).members(chosen().id()).stream()
                .map(junction -> ElementId.node(junction.id()))
                .toList());
    }

    void putSelectionIn() {
        assign(
                selectedJunctions().collect(Collectors.toSet()),
                chosen().id(),
                "demands.step.put",
                "demands.selectFirst");
    }

    void takeSelectionOut() {
        String name = chosen().id();
        assign(
                selectedJunctions()
                        .filter(junction -> junction.group().equals(name))
                        .collect(Collectors.toSet()),
                "",
                "demands.step.take",
                "demands.noneInGroup");
    }

    private Stream<Junction> selectedJunctions() {
        Set<ElementId> selected = selection.elements().getValue();
        return Groups.of(desk.model()).junctions().filter(junction -> selected.contains(ElementId.node(junction.id())));
    }

    private void assign(Set<Junction> junctions, String group, String stepKey, String refusalKey) {
        desk.attempt(() -> {
            if (junctions.isEmpty()) {
                throw Desk.refusal(refusalKey);
            }
            Set<ElementId> moving = junctions.stream()
                    .filter(junction -> !junction.group().equals(group))
                    .map(junction -> ElementId.node(junction.id()))
                    .collect(Collectors.toSet());
            if (!moving.isEmpty()) {
                desk.project()
                        .apply(
                                Messages.get(
                                        stepKey,
                                        Messages.count("demands.junction", moving.size()),
                                        subject(chosen().id())),
                                Grouping.assign(desk.model(), moving, group));
            }
        });
    }
}
