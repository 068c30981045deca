package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.dialog.StageDialogs;
import org.waterloop.workspace.UserHome;

/** The example in chapter 6 of ALEID's manual. The expected figures are EPANET's, from docs/samples.md. */
class WalkThroughTest extends WindowFixture {
    @Test
    void aThresholdTurnsNegativePressureIntoDemandNotSuppliedAndWaterAgeCanBeGraphed() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        choose("Graph", "Time Series Node");
        await(() -> text("#series-advice").contains("Press F5"));

        calculate();
        await(() -> text("#series-advice").startsWith("Select nodes"));
        find("A");
        await(() -> words("#series-picture").startsWith("Pressure (m): A"));
        assertThat(numberAfter("#series-picture", "\nA ")).isCloseTo(-12.2, within(0.06));

        // The dashboard's tile leads to the node and to the hour.
        robot.interact(window.selection()::clear);
        click("#dashboard-tab");
        click("#tile-pressure");
        await(() -> text("#element-name").equals("A") && time().equals(Duration.ofHours(8)));

        choose("Edit", "Hydraulic Options…");
        // The click selects the 0 that is there.
        click("#field-option_pressure_threshold");
        robot.write("20", 0).push(KeyCode.ENTER);
        closeOptions();
        calculate();

        choose("Graph", "Demand");
        await(() -> words("#demand-picture").startsWith("Demand at A"));
        assertThat(numberAfter("#demand-picture", "At 08:00: ")).isCloseTo(100 - 51, within(0.6));
        assertThat(numberAfter("#demand-picture", "Not supplied: ")).isStrictlyBetween(0.0, 49.0);

        // The cursor sets the clock.
        click("#demand-picture");
        await(() -> time().toHours() > 12);
        await(() -> words("#demand-picture").contains("At " + time().toHours() + ":00"));

        choose("Edit", "Water Quality Options…");
        pick("#field-option_quality", "Age");
        closeOptions();
        calculate();

        find("P");
        choose("Graph", "Time Series Node");
        await(() -> words("#series-picture").startsWith("Pressure (m): P"));
        pick("#graph-quantity", "Water age");
        await(() -> words("#series-picture").startsWith("Water age (h): P"));
        // The farm takes a day to empty its pipe, so its water is nearly as old as the run.
        assertThat(numberAfter("#series-picture", "\nP 0.00 … ")).isBetween(20.0, 24.0);
    }

    /** Options are a window of their own, so here they are the real thing. */
    @BeforeEach
    void showRealWindows() {
        dialogs.windows = new StageDialogs(stage, new UserHome(folder).errorLog());
    }

    private void closeOptions() {
        await(() -> text("#status-results").startsWith("Results are out of date"));
        robot.interact(() -> {
            List.copyOf(Window.getWindows()).stream()
                    .filter(other -> !other.equals(stage))
                    .forEach(Window::hide);
            stage.requestFocus();
        });
        robot.targetWindow(stage);
        click("#status-results");
    }

    private void choose(String menu, String item) {
        MenuBar bar = robot.lookup(".menu-bar").query();
        MenuItem found = bar.getMenus().stream()
                .filter(each -> each.getText().equals("_" + menu))
                .flatMap(each -> each.getItems().stream())
                .flatMap(each -> each instanceof Menu submenu ? submenu.getItems().stream() : Stream.of(each))
                .filter(each -> item.equals(each.getText()))
                .findFirst()
                .orElseThrow();
        await(() -> !found.isDisable());
        robot.interact(found::fire);
    }

    private <T> void pick(String query, String text) {
        await(() -> robot.lookup(query).tryQuery().isPresent());
        ComboBox<T> box = robot.lookup(query).query();
        robot.interact(() -> box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).equals(text))
                .findFirst()
                .orElseThrow()));
    }

    private Duration time() {
        return window.outcome().situation().getValue().time();
    }

    private String words(String query) {
        Node picture = stage.getScene().lookup(query);
        return picture == null || picture.getAccessibleText() == null ? "" : picture.getAccessibleText();
    }

    private double numberAfter(String query, String lead) {
        String words = onFxThread(() -> words(query));
        assertThat(words).contains(lead);
        return Double.parseDouble(
                words.substring(words.indexOf(lead) + lead.length()).replaceFirst("(?s)[^-.\\d].*", ""));
    }
}
