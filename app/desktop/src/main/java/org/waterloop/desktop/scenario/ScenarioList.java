package org.waterloop.desktop.scenario;

import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.model.Table;

/** The base and the scenarios as a tree. The chosen one is the active one; a tick has one calculated with the others. */
final class ScenarioList extends ListView<Optional<String>> {
    private final OpenProject project;
    private final ScenarioBatch batch;
    private boolean filling;

    ScenarioList(OpenProject project, ScenarioBatch batch) {
        this.project = project;
        this.batch = batch;
        setId("scenario-list");
        setCellFactory(view -> new Line());
        project.whole().map(whole -> whole.all(Table.SCENARIOS)).subscribe(all -> {
            filling = true;
            getItems().setAll(ScenarioNames.all(project.whole().getValue()));
            follow();
        });
        project.scenario().subscribe(this::follow);
        getSelectionModel().selectedItemProperty().subscribe((before, chosen) -> {
            if (!filling && chosen != null) {
                project.activate(chosen.orElse(null));
            }
        });
        // What is half typed belongs to the scenario that is being left.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> PendingInput.commitIn(getScene()));
        setOnKeyPressed(event -> {
            Optional<String> active = project.scenario().getValue();
            if (event.getCode() == KeyCode.SPACE) {
                batch.tick(active, !batch.isTicked(active));
                refresh();
            }
        });
    }

    private void follow() {
        filling = true;
        int line = getItems().indexOf(project.scenario().getValue());
        if (line != getSelectionModel().getSelectedIndex()) {
            getSelectionModel().select(line);
        }
        filling = false;
    }

    private final class Line extends ListCell<Optional<String>> {
        @Override
        protected void updateItem(Optional<String> name, boolean empty) {
            super.updateItem(name, empty);
            setText(null);
            setGraphic(null);
            if (!empty) {
                show(name);
            }
        }

        private void show(Optional<String> name) {
            CheckBox tick = new CheckBox();
            tick.setSelected(batch.isTicked(name));
            tick.setFocusTraversable(false);
            tick.setTooltip(new Tooltip(Messages.get("scenario.tick")));
            tick.setOnAction(event -> batch.tick(name, tick.isSelected()));
            tick.setPadding(
                    new Insets(0, 0, 0, 16 * ScenarioNames.depth(project.whole().getValue(), name)));
            setMnemonicParsing(false);
            setText(ScenarioNames.plain(name));
            setGraphic(tick);
        }
    }
}
