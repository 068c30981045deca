package org.waterloop.desktop.inspector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.editor.NameSlot;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;

/** The form for the selected elements. An edit keeps the form, and so the focus, unless its fields change. */
final class Inspector {
    private final OpenProject project;
    private final Dialogs dialogs;
    private final Selection selection;
    private final ObjectProperty<Optional<Form>> form = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Group>> groups = new SimpleObjectProperty<>(List.of());
    private final StringProperty title = new SimpleStringProperty("");
    private final StringProperty subtitle = new SimpleStringProperty("");

    /** The elements that the user chose to see among the selected ones. */
    private List<ElementId> chosen = List.of();

    /**
     * A sheet with an input for each of its slots.
     *
     * @param identity the name and the kind, as far as the elements have one together
     * @param inputs by the keys of their slots
     */
    record Form(Sheet sheet, List<Slot<?>> identity, Map<String, Input<?>> inputs) {
        Input<?> input(Slot<?> slot) {
            return Objects.requireNonNull(inputs.get(slot.key()));
        }
    }

    Inspector(OpenProject project, Selection selection, Dialogs dialogs) {
        this.dialogs = dialogs;
        this.project = project;
        this.selection = selection;
        // A change listener, so that the selection has followed a rename by the time this one runs.
        project.model().subscribe(model -> update());
        project.overridden().subscribe((before, now) -> update());
        selection.elements().subscribe(elements -> {
            chosen = List.of();
            update();
        });
    }

    ObservableValue<Optional<Form>> form() {
        return form;
    }

    /** The parts of the selection that can have a form. */
    ObservableValue<List<Group>> groups() {
        return groups;
    }

    ObservableValue<String> title() {
        return title;
    }

    ObservableValue<String> subtitle() {
        return subtitle;
    }

    void show(Group group) {
        chosen = group.elements();
        update();
    }

    Categories categories() {
        return new Categories(
                project, form.get().map(shown -> shown.sheet().elements()).orElse(List.of()));
    }

    private void update() {
        Model model = project.model().getValue();
        List<Group> present = Group.of(selection.elements().getValue(), model);
        groups.set(present);
        if (present.isEmpty()) {
            form.set(Optional.empty());
            return;
        }
        Group group = present.stream()
                .filter(any -> any.elements().equals(chosen))
                .findFirst()
                .orElseGet(() -> likeliest(present));
        ElementId first = group.elements().get(0);
        boolean single = group.elements().size() == 1;
        title.set(single ? first.name() : group.title());
        String added = project.overrides().adds(first) ? ", " + Messages.get("scenario.addedHere") : "";
        subtitle.set(single ? Terms.kind(model.find(first).orElseThrow()) + added : Messages.get("inspector.many"));
        Sheet sheet = Sheet.of(group.elements(), model);
        if (form.get().filter(shown -> shown.sheet().equals(sheet)).isPresent()) {
            form.get().orElseThrow().inputs().values().forEach(Input::refresh);
        } else {
            form.set(Optional.of(fill(group, sheet)));
        }
    }

    /** Nodes and links have only remarks in common, so of both the commonest kind comes first. */
    private static Group likeliest(List<Group> groups) {
        return groups.get(0).isInOneTable()
                ? groups.get(0)
                : Collections.max(
                        groups.subList(1, groups.size()),
                        Comparator.comparingInt(group -> group.elements().size()));
    }

    private Form fill(Group group, Sheet sheet) {
        List<Slot<?>> identity = new ArrayList<>();
        if (group.elements().size() == 1) {
            identity.add(new NameSlot(group.elements().get(0), project));
        }
        if (group.isInOneTable()) {
            identity.add(new KindSlot(group.elements(), project, dialogs));
        }
        List<Slot<?>> slots = new ArrayList<>(identity);
        slots.addAll(sheet.main());
        sheet.folds().forEach(fold -> slots.addAll(fold.slots()));
        Map<String, Input<?>> inputs = new HashMap<>();
        slots.forEach(slot -> inputs.put(slot.key(), new Input<>(slot, project)));
        return new Form(sheet, identity, inputs);
    }
}
