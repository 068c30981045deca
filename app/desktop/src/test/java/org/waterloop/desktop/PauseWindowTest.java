package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ElementId;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pipe;
import org.waterloop.simulation.Results;

class PauseWindowTest extends WindowFixture {
    @Test
    void aRunIsPausedSteeredAndStopped() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        String pipe = onFxThread(() -> window.project().model().getValue().links().stream()
                .filter(link -> link instanceof Pipe plain && !plain.checkValve() && plain.status() == LinkStatus.OPEN)
                .findFirst()
                .orElseThrow()
                .id());
        dialogs.typing = form -> {
            ((TextField) form.lookup("#pause-at")).setText("6:00");
            ((TextField) form.lookup("#pause-interval")).setText("");
        };
        robot.push(KeyCode.CONTROL, KeyCode.K).write("Calculate with Pauses", 0).push(KeyCode.ENTER);
        await(() -> text("#pause-title").equals("Paused at 6:00"));
        assertThat(onFxThread(() -> text("#status-results"))).isEqualTo("The run is paused: results so far");
        robot.interact(() -> window.selection().set(List.of(ElementId.link(pipe))));
        click("#pause-close");
        await(() -> text("#pause-link").equals(pipe + ": Closed"));
        click("#pause-step");
        await(() -> !text("#pause-title").equals("Paused at 6:00"));
        click("#pause-stop");
        await(() -> text("#pause-title").isEmpty());
        assertThat(onFxThread(() -> text("#status-results"))).isEqualTo("The run was steered by hand and stopped");
        click("#status-problems");
        await(() -> robot.lookup("#problems-tab").queryAs(ToggleButton.class).isSelected());
        Results kept = onFxThread(
                () -> window.outcome().situation().getValue().results().orElseThrow());
        assertThat(kept.link(pipe).at(Duration.ofHours(6)).flow()).isZero();
        assertThat(kept.problems().toString()).contains("steered by hand at 6:00", "interrupted");
    }
}
