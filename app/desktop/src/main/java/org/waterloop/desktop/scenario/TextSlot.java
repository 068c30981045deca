package org.waterloop.desktop.scenario;

import java.util.List;
import java.util.Optional;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.editor.NameSlot;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Fields;

/** The name or the description of the active scenario, which the model on show does not hold. */
record TextSlot(OpenProject project, boolean isName) implements Slot<String> {
    @Override
    public String key() {
        return isName ? "scenario_name" : "scenario_description";
    }

    @Override
    public String label() {
        return Messages.get(isName ? "editor.name" : "scenario.description");
    }

    @Override
    public ValueType<String> type() {
        return new ValueType.Text(!isName);
    }

    @Override
    public boolean isOptional() {
        return false;
    }

    @Override
    public Optional<String> read(Model model) {
        return project.whole()
                .getValue()
                .find(id())
                .map(scenario -> isName ? scenario.id() : scenario.remarks().note());
    }

    @Override
    public Optional<Message> objection(String text, Model model) {
        return isName
                ? new NameSlot(id(), project).objection(text, project.whole().getValue())
                : Optional.empty();
    }

    @Override
    public Edit edit(Optional<String> text) {
        return isName
                ? new NameSlot(id(), project).edit(text)
                : new Edit.SetField<>(id(), Fields.NOTE, text.orElse(""));
    }

    @Override
    public String stepName() {
        return FieldSlot.stepName(label(), List.of(id()));
    }

    private ElementId id() {
        return new ElementId(Table.SCENARIOS, project.scenario().getValue().orElse(""));
    }
}
