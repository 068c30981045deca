package org.waterloop.desktop.inspector;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Units;

/** The form for the element that was selected last. An edit keeps the form, and so the focus, unless its fields change. */
final class Inspector {
    private final OpenProject project;
    private final Selection selection;
    private final ObjectProperty<Optional<Form>> form = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty subtitle = new SimpleStringProperty("");

    /** A sheet with an input for each of its slots. */
    record Form(Sheet sheet, Map<FieldSlot<?>, Input<?>> inputs) {
        Input<?> input(FieldSlot<?> slot) {
            return Objects.requireNonNull(inputs.get(slot));
        }
    }

    Inspector(OpenProject project, Selection selection) {
        this.project = project;
        this.selection = selection;
        project.model().subscribe(this::update);
        selection.elements().subscribe(elements -> update());
    }

    ObservableValue<Optional<Form>> form() {
        return form;
    }

    ObservableValue<String> subtitle() {
        return subtitle;
    }

    private void update() {
        Model model = project.model().getValue();
        Optional<ElementId> lead = selection.lead();
        Optional<Element> element = lead.flatMap(model::find);
        int count = selection.elements().getValue().size();
        subtitle.set(element.map(Terms::kind).orElse("")
                + (count > 1 ? " · " + Messages.get("inspector.oneOfMany", count) : ""));
        Optional<Sheet> sheet =
                element.map(present -> Sheet.of(lead.orElseThrow(), present, Units.of(model.options())));
        if (sheet.equals(form.get().map(Form::sheet))) {
            form.get().ifPresent(present -> present.inputs().values().forEach(Input::refresh));
        } else {
            form.set(sheet.map(this::fill));
        }
    }

    private Form fill(Sheet sheet) {
        Map<FieldSlot<?>, Input<?>> inputs = new HashMap<>();
        Stream.concat(sheet.main().stream(), sheet.folds().stream().flatMap(fold -> fold.slots().stream()))
                .forEach(slot -> inputs.put(slot, new Input<>(slot, project)));
        return new Form(sheet, inputs);
    }
}
