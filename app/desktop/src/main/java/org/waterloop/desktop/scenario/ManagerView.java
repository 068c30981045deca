package org.waterloop.desktop.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.editor.DropDown;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.library.Subject;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.study.ResultTableView;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Scenario;
import org.waterloop.model.Units;
import org.waterloop.model.field.ScenarioFields;
import org.waterloop.model.scenario.Variant;

/** The scenarios, beside the name, parent, description and changes of the active one. */
final class ManagerView extends HBox {
    private final OpenProject project;
    private final Scenarios scenarios;
    private final Input<String> name;
    private final Input<String> description;
    private final ComboBox<Optional<String>> parent = new ComboBox<>();
    private final ObjectProperty<ResultTable<?>> shown = new SimpleObjectProperty<>();
    private final ResultTableView changes;
    private boolean open;
    private List<ChangeList.Row> rows = List.of();
    private boolean filling;

    ManagerView(
            OpenProject project,
            Scenarios scenarios,
            ScenarioBatch batch,
            Selection selection,
            Consumer<Subject> editors) {
        this.project = project;
        this.scenarios = scenarios;
        name = new Input<>(new TextSlot(project, true), project);
        description = new Input<>(new TextSlot(project, false), project);
        shown.set(ResultTable.of("", List.of(), List.of()));
        changes = new ResultTableView(shown, () -> "", selection, project.model());
        Offer.setApartFromRun(changes);
        changes.setId("scenario-changes");
        changes.setPlaceholder(wrapped("scenario.noChanges"));
        Theme.style(this, "scenario");

        Node form = Widgets.styled(new VBox(Editors.row(name), parentRow(), Editors.row(description)), "details");
        Node table = changesPart(selection, editors);
        Node hint = Widgets.styled(wrapped("scenario.aboutBase"), "about-base");
        Stream.of(form, table)
                .forEach(part -> Widgets.shownWhen(part, project.scenario().map(Optional::isPresent)));
        Widgets.shownWhen(hint, project.scenario().map(Optional::isEmpty));
        setHgrow(table, Priority.ALWAYS);
        getChildren().addAll(new ScenarioList(project, batch), form, table, hint);

        project.whole().subscribe((before, now) -> refresh());
        project.scenario().subscribe((before, now) -> refresh());
    }

    /** It follows the project only while it is open. */
    void setOpen(boolean wanted) {
        open = wanted;
        refresh();
    }

    void focusName() {
        applyCss();
        layout();
        if (lookup("#field-scenario_name") instanceof TextInputControl box) {
            box.requestFocus();
            box.selectAll();
        }
    }

    private static Label wrapped(String key) {
        Label label = Widgets.label(Messages.get(key), "muted");
        label.setWrapText(true);
        return label;
    }

    private Node parentRow() {
        parent.setId("scenario-parent");
        parent.getStyleClass().add("value-editor");
        parent.setConverter(Widgets.converter(ScenarioNames::plain));
        parent.disableProperty().bind(project.isEditable().not());
        DropDown.onChoice(parent, chosen -> {
            if (!filling) {
                // The list of a box cannot change while the box is telling of a choice.
                Platform.runLater(() -> scenarios.buildOn(chosen));
            }
        });
        Label label = new Label(Terms.label(ScenarioFields.PARENT));
        label.setLabelFor(parent);
        return Widgets.styled(new HBox(label, Widgets.spring(), parent), "form-row");
    }

    private Node changesPart(Selection selection, Consumer<Subject> editors) {
        BooleanExpression none = Bindings.isEmpty(changes.getSelectionModel().getSelectedItems());
        Hyperlink show = Widgets.link(
                Messages.get("scenario.goTo"),
                () -> chosen().stream().findFirst().ifPresent(row -> {
                    List<ElementId> onMap = row.onMap();
                    if (onMap.isEmpty()) {
                        row.inEditor().ifPresent(editors);
                    } else if (project.model().getValue().find(onMap.get(0)).isPresent()) {
                        selection.reveal(onMap.get(0));
                    }
                }));
        show.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> chosen().stream()
                                .findFirst()
                                .filter(this::canBeShown)
                                .isEmpty(),
                        changes.getSelectionModel().getSelectedItems()));
        Hyperlink revert = Widgets.link(
                Messages.get("scenario.revert"),
                () -> scenarios.revert(
                        chosen().stream().map(ChangeList.Row::change).toList()));
        revert.setId("scenario-revert");
        revert.disableProperty().bind(none.or(project.isEditable().not()));
        Label count = Widgets.label(
                shown.map(table -> Messages.count("scenario.count", table.rows().size())), "muted");
        VBox.setVgrow(changes, Priority.ALWAYS);
        return Widgets.styled(
                new VBox(Widgets.styled(new HBox(count, Widgets.spring(), show, revert), "bar"), changes), "changes");
    }

    private boolean canBeShown(ChangeList.Row row) {
        return row.inEditor()
                .filter(subject -> !(subject instanceof Subject.Named named)
                        || project.model().getValue().find(named.id()).isPresent())
                .isPresent();
    }

    private List<ChangeList.Row> chosen() {
        return changes.getSelectionModel().getSelectedItems().stream()
                .filter(row -> row != null && row < rows.size())
                .map(rows::get)
                .toList();
    }

    private void refresh() {
        if (!open) {
            return;
        }
        name.refresh();
        description.refresh();
        filling = true;
        parent.getItems().setAll(scenarios.possibleParents());
        parent.setValue(scenarios.active().map(Scenario::parent));
        filling = false;
        Model whole = scenarios.whole();
        Model model = Variant.orBase(whole, scenarios.active().map(Scenario::id).orElse(null))
                .model();
        ResultTable<ChangeList.Row> table = ChangeList.of(whole, scenarios.active(), Units.of(model.options()));
        if (!table.rows().equals(rows) || shown.get().columns().isEmpty()) {
            rows = table.rows();
            shown.set(table);
        }
    }
}
