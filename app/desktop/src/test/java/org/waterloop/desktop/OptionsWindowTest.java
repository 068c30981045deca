package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.dialog.StageDialogs;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.model.Options;
import org.waterloop.simulation.Results;
import org.waterloop.workspace.UserHome;

class OptionsWindowTest extends WindowFixture {
    private Options options() {
        return window.project().model().getValue().options();
    }

    @BeforeEach
    void openTheTutorial() throws IOException {
        dialogs.windows = new StageDialogs(stage, new UserHome(folder).errorLog());
        openCopyOf("tutorial/TUTORIAL.PRO");
    }

    private void turnTo(String field) {
        await(() -> robot.lookup(field).tryQuery().isPresent());
        robot.targetWindow(robot.lookup(field).<Node>query());
    }

    private boolean refuses(String words) {
        return robot.lookup(".refusal").queryAllAs(Labeled.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().contains(words));
    }

    @Test
    void anOptionIsRefusedTakenAndUndoneInItsWindow() {
        String field = "#field-option_emitter_exponent";
        robot.push(KeyCode.CONTROL, KeyCode.K).write("Hydraulic Options", 0).push(KeyCode.ENTER);
        turnTo(field);

        replaceText(field, "-1");
        robot.push(KeyCode.ENTER);
        await(() -> refuses("-1"));
        assertThat(onFxThread(() -> window.project().history().getValue().unsavedEdits()))
                .isZero();

        replaceText(field, "0.75");
        robot.push(KeyCode.ENTER);
        await(() -> options().get(Options.EMITTER_EXPONENT) == 0.75);

        robot.push(KeyCode.CONTROL, KeyCode.Z);
        await(() -> options().get(Options.EMITTER_EXPONENT) == 0.5);
    }

    @Test
    void calculateWaitsForARefusedValueAndTakesAHalfTypedOne() {
        String field = "#field-option_stop";
        robot.push(KeyCode.CONTROL, KeyCode.F5);
        turnTo(field);

        replaceText(field, "soon");
        robot.push(KeyCode.F5);
        await(() -> refuses("soon"));
        assertThat(onFxThread(() -> window.outcome().freshness().getValue())).isEqualTo(Outcome.Freshness.NONE);

        replaceText(field, "3:00");
        robot.push(KeyCode.F5);
        await(() -> text("#status-results").equals("Results are current"));
        Results results = onFxThread(
                () -> window.outcome().situation().getValue().results().orElseThrow());
        assertThat(results.time(results.periodCount() - 1)).isEqualTo(Duration.ofHours(3));
        await(() -> robot.lookup(field).tryQuery().isEmpty());
    }

    @Test
    void aDialogCannotBeMadeLowerThanItsContent() {
        Region content = new Region();
        content.setPrefSize(300, 400);
        robot.interact(() -> new StageDialogs(stage, new UserHome(folder).errorLog()).show("Options", content));

        assertThat(onFxThread(() -> content.getParent().minHeight(-1))).isGreaterThan(400);
        robot.interact(() -> content.getScene().getWindow().hide());
    }
}
