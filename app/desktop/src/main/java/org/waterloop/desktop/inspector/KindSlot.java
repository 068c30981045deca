package org.waterloop.desktop.inspector;

import java.util.List;
import java.util.Optional;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.ElementKind;
import org.waterloop.model.rework.Recasting;
import org.waterloop.model.rework.Refitting;

/** The kind of one or more nodes, or of one or more links. */
record KindSlot(List<ElementId> elements, OpenProject project, Dialogs dialogs) implements Slot<ElementKind> {
    @Override
    public String key() {
        return "kind";
    }

    @Override
    public String label() {
        return Messages.get("inspector.kind");
    }

    @Override
    public ValueType<ElementKind> type() {
        return new ValueType.Choice<>(
                ElementKind.class, ElementKind.in(elements.get(0).table()));
    }

    @Override
    public boolean isOptional() {
        return false;
    }

    @Override
    public Optional<ElementKind> read(Model model) {
        return isMixed(model) ? Optional.empty() : model.find(elements.get(0)).map(ElementKind::of);
    }

    @Override
    public boolean isMixed(Model model) {
        return elements.stream()
                        .map(id -> model.find(id).map(ElementKind::of))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    @Override
    public Edit edit(Optional<ElementKind> kind) {
        Model model = project.model().getValue();
        Edit recasting = Recasting.of(model, elements, kind.orElseThrow());
        Refitting refitting = Refitting.of(model, recasting.applyTo(model));
        if (refitting.count() == 0) {
            return recasting;
        }
        List<Edit> none = List.of();
        return new Edit.Batch(dialogs.ask(
                Messages.count("inspector.misfits", refitting.count()),
                Messages.get("inspector.misfitsText"),
                List.of(
                        new Dialogs.Answer<>(List.of(recasting, refitting.edit()), Messages.get("inspector.adapt")),
                        new Dialogs.Answer<>(List.of(recasting), Messages.get("inspector.leave")),
                        new Dialogs.Answer<>(none, Messages.get("shell.cancel"))),
                none));
    }

    @Override
    public String stepName() {
        return FieldSlot.stepName(label(), elements);
    }
}
