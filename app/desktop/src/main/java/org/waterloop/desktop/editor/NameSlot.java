package org.waterloop.desktop.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.workspace.Workspace;

/** The name of an element. It refuses what the project's files could not hold, so that saving will not have to. */
public record NameSlot(ElementId element, OpenProject project) implements Slot<String> {
    @Override
    public String key() {
        return "name";
    }

    @Override
    public String label() {
        return Messages.get("editor.name");
    }

    @Override
    public ValueType<String> type() {
        return new ValueType.Text(false);
    }

    @Override
    public boolean isOptional() {
        return false;
    }

    @Override
    public Optional<String> read(Model model) {
        return Optional.of(element.name());
    }

    @Override
    public Optional<Message> objection(String name, Model model) {
        Model renamed = edit(Optional.of(name)).applyTo(model);
        Workspace workspace = project.workspace().orElseThrow();
        List<Problem> refusals = new ArrayList<>(workspace.refusals(renamed));
        if (!refusals.isEmpty()) {
            refusals.removeAll(workspace.refusals(model));
        }
        return refusals.stream().findFirst().map(Problem::message);
    }

    @Override
    public Edit edit(Optional<String> name) {
        return new Edit.Rename(element, name.orElseThrow().strip());
    }

    @Override
    public String stepName() {
        return FieldSlot.stepName(label(), List.of(element));
    }
}
