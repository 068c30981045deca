package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class ManualWindowTest extends WindowFixture {
    private Stage manual() {
        return Window.getWindows().stream()
                .filter(other -> other.getScene().lookup("#manual-window") != null)
                .map(Stage.class::cast)
                .findFirst()
                .orElse(stage);
    }

    private void awaitPage(String title) {
        await(() -> manual().getTitle().equals(title + " – Manual"));
        robot.targetWindow(onFxThread(this::manual));
    }

    private Node inManual(String query) {
        return manual().getScene().lookup(query);
    }

    private Text words(String query, String text) {
        return onFxThread(() -> manual().getScene().getRoot().lookupAll(query).stream()
                .map(Text.class::cast)
                .filter(each -> each.getText().equals(text))
                .findFirst()
                .orElseThrow());
    }

    private double heightInWindow(Node node) {
        return onFxThread(() -> node.localToScene(0, 0).getY());
    }

    @Test
    void theManualIsReadSearchedAndLeftByKeyboard() {
        robot.push(KeyCode.F1);
        awaitPage("Waterloop");
        assertThat(onFxThread(() -> inManual("#help-language").isVisible())).isFalse();

        robot.interact(() -> inManual("#help-copy").requestFocus()).push(KeyCode.SPACE);
        assertThat(onFxThread(() -> Clipboard.getSystemClipboard().getString()))
                .contains("./waterloop", "\nmvn verify");

        Text link = words(".link", "its known faults");
        robot.interact(link::requestFocus).push(KeyCode.DOWN, KeyCode.DOWN);
        double left = heightInWindow(link);
        robot.push(KeyCode.ENTER);
        awaitPage("Differences from EPANET");
        robot.push(KeyCode.ALT, KeyCode.LEFT);
        awaitPage("Waterloop");
        assertThat(heightInWindow(words(".link", "its known faults"))).isCloseTo(left, within(1.0));

        robot.push(KeyCode.CONTROL, KeyCode.F).write("widen the main", 0).push(KeyCode.ENTER);
        awaitPage("Tutorial");
        assertThat(heightInWindow(words(".level-2 .words", "6. Widen the main")))
                .isBetween(40.0, 110.0);

        // Also from the list, which would otherwise jump to another page.
        robot.interact(() -> inManual("#help-contents").requestFocus()).push(KeyCode.PAGE_UP);
        assertThat(heightInWindow(words(".level-2 .words", "6. Widen the main")))
                .isGreaterThan(400.0);

        robot.push(KeyCode.ESCAPE).push(KeyCode.ESCAPE);
        await(() -> manual().equals(stage));
    }

    @Test
    void f1OpensThePageOfTheViewInUse() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");

        command("Fire Flow");
        robot.push(KeyCode.F1);
        awaitPage("Fire flow");

        robot.push(KeyCode.ESCAPE).interact(stage::requestFocus).targetWindow(stage);
        command("Demand Patterns");
        await(() -> robot.lookup("#patterns-demand-window").tryQuery().isPresent());
        robot.targetWindow(robot.lookup("#patterns-demand-window").<Node>query())
                .push(KeyCode.F1);
        awaitPage("Patterns, curves, controls and contour lines");
    }
}
