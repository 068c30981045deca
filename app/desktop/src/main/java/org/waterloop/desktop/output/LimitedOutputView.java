package org.waterloop.desktop.output;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.options.DerivedSlot;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.LimitedOutput;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

/** Chooses what the report and the CSV files hold. It stays open while the user selects on the map. */
final class LimitedOutputView extends VBox {
    private final OpenProject project;
    private final VBox flag = new VBox();
    private final StringProperty count = new SimpleStringProperty("");
    private final Input<LimitedOutput> mode;
    private Optional<Input<?>> flagInput = Optional.empty();

    LimitedOutputView(OpenProject project, Selection selection) {
        super(8);
        this.project = project;
        setPrefWidth(460);
        mode = new Input<>(
                new DerivedSlot<>(
                        Options.LIMITED_OUTPUT.key(),
                        Terms.label(Options.LIMITED_OUTPUT),
                        Options.LIMITED_OUTPUT.type(),
                        options -> options.get(Options.LIMITED_OUTPUT),
                        value -> new Edit.SetOption<>(Options.LIMITED_OUTPUT, value)),
                project);
        flag.setMinHeight(40);
        getChildren()
                .addAll(
                        Editors.remark(new SimpleStringProperty(Messages.get("output.limitedText")), "muted"),
                        Editors.row(mode),
                        flag,
                        new HBox(
                                14,
                                Widgets.label(count, "muted"),
                                Widgets.link(Messages.get("output.selectWritten"), () -> selection.set(written()))));
        // The window's state must let go of this view once its dialog is closed.
        ObservableValue<Boolean> open = sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false);
        selection.elements().when(open).subscribe(this::showFlag);
        project.model().when(open).subscribe(model -> refresh());
    }

    private void showFlag(Set<ElementId> chosen) {
        flagInput = chosen.isEmpty()
                ? Optional.empty()
                : Optional.of(new Input<>(new OutputFlag(project, chosen), project));
        flag.getChildren()
                .setAll(flagInput.map(Editors::row).orElseGet(() -> new Label(Messages.get("output.selectFirst"))));
    }

    private void refresh() {
        mode.refresh();
        flagInput.ifPresent(Input::refresh);
        count.set(Messages.get(
                "output.written", Messages.count("editor.elements", written().size())));
    }

    private List<ElementId> written() {
        Model model = project.model().getValue();
        return Stream.<Table<?>>of(Table.NODES, Table.LINKS)
                .flatMap(table -> model.all(table).stream()
                        .map(Element::id)
                        .filter(LimitedOutput.of(model.options(), table))
                        .map(name -> new ElementId(table, name)))
                .toList();
    }
}
