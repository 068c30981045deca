package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ElementId;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;

class ScenarioWindowTest extends WindowFixture {
    @Test
    void aScenarioIsMadeEditedCalculatedAndReverted() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        click("#scenario-chooser");
        robot.clickOn("New Scenario");
        await(() -> stage.getScene().getFocusOwner() instanceof TextInputControl box
                && box.getSelectedText().equals("Variant 1"));
        robot.write("hill", 0).push(KeyCode.ENTER);
        robot.push(KeyCode.TAB).push(KeyCode.TAB).write("Higher", 0).push(KeyCode.TAB);
        await(() -> window.project().whole().getValue().all(Table.SCENARIOS).stream()
                .anyMatch(scenario -> scenario.remarks().note().equals("Higher")));
        robot.push(KeyCode.CONTROL, KeyCode.Z);
        await(() -> text("#scenario-chooser").equals("hill"));

        find("A");
        String inBase = onFxThread(() -> text("#field-elevation"));
        replaceText("#field-elevation", "12");
        robot.push(KeyCode.ENTER);
        await(() -> text("#inherited-elevation").equals("Base: " + inBase + " m"));

        click("#scenario-link-run");
        await(() -> text("#status-results").equals("Results are current"));
        assertThat(onFxThread(() -> robot.lookup("#scenario-summary")
                        .queryTableView()
                        .getItems()
                        .size()))
                .isEqualTo(2);
        TableView<Integer> summary = robot.lookup("#scenario-summary").query();
        TableColumn<Integer, ?> names = summary.getColumns().get(0);
        robot.interact(() -> summary.getSortOrder().add(names));
        robot.interact(() -> names.setSortType(TableColumn.SortType.DESCENDING));
        await(() -> summary.getItems().equals(List.of(1, 0)));

        click("#revert-elevation");
        await(() -> text("#field-elevation").equals(inBase));
        assertThat(window.project().whole().getValue().all(Table.SCENARIOS)).containsExactly(Scenario.of("hill"));
    }

    @Test
    void whatAScenarioAddsIsMarkedAndItsNameStaysInASmallWindow() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        robot.interact(() -> {
            stage.setWidth(900);
            window.project().activate("second-main");
        });
        assertThat(onFxThread(() -> window.outcome().situationOnMap().getValue().additions()))
                .containsExactly(ElementId.link("ZUIDLEIDING"));
        await(() ->
                robot.lookup("#node-legend-card").query().getAccessibleText().contains("added by the scenario"));
        MenuButton chooser = robot.lookup("#scenario-chooser").query();
        await(() -> chooser.lookup(".text") instanceof javafx.scene.text.Text name
                && name.getText().equals("second-main"));
        robot.interact(() -> window.project().activate("2050"));
        assertThat(onFxThread(() -> window.outcome().situationOnMap().getValue().additions()))
                .isEmpty();
    }
}
