package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ElementId;

class ReportWindowTest extends WindowFixture {
    private static final String TOWN = "zuiddorp/ZUIDDORP.PRO";

    @Test
    void theKeyboardSortsByTheCursorsColumnOrByAHeadingThatItPicks() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        await(() -> stage.getScene().lookup("#nodes-table") != null);
        TableView<Integer> nodes = robot.lookup("#nodes-table").query();
        Callable<List<Double>> levels = () -> nodes.getItems().stream()
                .map(row -> window.project().model().getValue().nodes().get(row).elevation())
                .toList();
        List<Double> rising = onFxThread(levels).stream().sorted().toList();
        List<Double> falling = rising.stream().sorted(Comparator.reverseOrder()).toList();
        assertThat(onFxThread(levels)).isNotEqualTo(rising);

        robot.interact(nodes::requestFocus);
        robot.push(KeyCode.DOWN).push(KeyCode.RIGHT).push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.O);
        await(() -> levels.call().equals(rising));
        command("Sort by Column");
        await(() -> levels.call().equals(falling));

        calculate();
        choose("Time Series Table");
        TableView<?> series = robot.lookup("#series-table").query();
        await(() -> series.getItems().size() > 3);
        choose("Sort by Column");
        robot.push(KeyCode.DOWN).push(KeyCode.ENTER);
        await(() -> series.getSortOrder().size() == 1);
    }

    @Test
    void aTornOffTabIsListedUnderWindowAndComesBackWhenClosed() throws IOException {
        openCopyOf(TOWN);

        click("#tear-off");

        await(() -> stage.getScene().lookup("#nodes-table") == null
                && stage.getScene().lookup("#links-table") != null);
        assertThat(onFxThread(() -> items().map(MenuItem::getText).toList())).contains("2  Nodes");
        robot.interact(
                () -> ((Stage) robot.lookup("#nodes-table").query().getScene().getWindow()).close());
        await(() -> stage.getScene().lookup("#nodes-table") != null
                && stage.getScene().lookup("#filter") != null);
        assertThat(onFxThread(() -> items().map(MenuItem::getText).toList())).doesNotContain("2  Nodes");
    }

    @Test
    void aLineOfATimeSeriesSetsTheClockAndTheSummaryOpensInAWindow() throws IOException {
        openCopyOf(TOWN);
        calculate();
        robot.interact(() -> window.selection().set(List.of(ElementId.node("TOREN"))));

        choose("Time Series Table");
        TableView<?> series = robot.lookup("#series-table").query();
        await(() -> series.getItems().size() > 3 && series.getSelectionModel().getSelectedIndex() == 0);
        robot.interact(() -> series.getSelectionModel().select(3));
        assertThat(onFxThread(() -> window.outcome().situation().getValue().period()))
                .isEqualTo(3);

        choose("Close Tab");
        await(() -> stage.getScene().lookup("#series-table-tab") == null);

        choose("Summary Output");
        await(() -> robot.lookup("#viewer").tryQuery().isPresent());
        assertThat(robot.lookup("#viewer").<String>queryListView().getItems().get(0))
                .contains("ZUIDDORP.PRO");
    }

    @Test
    void theExportLinkWritesTheRowsThatPassTheFilterWhichTheNextProjectDrops() throws IOException {
        openCopyOf(TOWN);
        replaceText("#filter", "name = TOREN");
        dialogs.file = folder.resolve("nodes.csv");

        click("#printing-export-link");

        await(() -> Files.exists(dialogs.file));
        assertThat(Files.readAllLines(dialogs.file))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("TOREN,");

        // A model with errors would bring the Problems tab in front of the table.
        dialogs.file = Files.writeString(
                folder.resolve("other.inp"),
                "[RESERVOIRS]\nR 10\n[JUNCTIONS]\nA 0\n[PIPES]\nP R A 100 100 100\n[END]\n");
        click("#project-open");
        await(() -> stage.getScene().lookup("#nodes-table") instanceof TableView<?> nodes
                && nodes.getItems().size() == 2);
        await(() -> text("#filter").isEmpty());
    }

    private void choose(String title) {
        robot.interact(() -> items().filter(item -> title.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    private Stream<MenuItem> items() {
        return ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream().flatMap(menu -> menu.getItems().stream());
    }
}
