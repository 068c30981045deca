package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Pipe;

class CalibrationWindowTest extends WindowFixture {

    private double roughness() {
        return onFxThread(
                () -> ((Pipe) window.project().model().getValue().links().get("Main")).roughness());
    }

    @Test
    void aFileIsNamedFittedToAppliedAndUndone() throws IOException {
        dialogs.file = Files.writeString(folder.resolve("street.inp"), """
                [JUNCTIONS]
                Ash 10 20
                [RESERVOIRS]
                Lake 50
                [PIPES]
                Main Lake Ash 1000 200 100
                [OPTIONS]
                Units LPS
                """);
        click("#welcome-open");
        await(() -> window.project().isEditable().get());
        robot.push(KeyCode.CONTROL, KeyCode.K).write("Calibration", 0).push(KeyCode.ENTER);

        dialogs.file = Files.writeString(folder.resolve("wrong.csv"), "time,Elm pressure,Main\n0,1,2\n");
        click("#calibration-add-link");
        await(() -> dialogs.told.toString().contains("wrong.csv:1: node Elm does not exist"));

        // By Hazen-Williams the pressure is 36.179 m, and 34.224 m with C = 80.
        dialogs.file = Files.writeString(folder.resolve("LOGGER.DAT"), "0 34.224\n");
        dialogs.typing = form -> ((TextField) form.lookup("#calibration-naming-place")).setText("ash");
        click("#calibration-add-link");
        await(() -> text("#calibration-verdict").startsWith("Over 1 measurement, the errors are 9.8 times"));

        robot.interact(() -> ((ComboBox<?>) stage.getScene().lookup("#calibration-roughness"))
                .getSelectionModel()
                .select(1));
        click("#calibration-run");
        await(() -> text("#calibration-verdict").contains("determined: 1 of 1"));
        MainWindow before = window;
        robot.push(KeyCode.CONTROL, KeyCode.K).write("English", 0).push(KeyCode.ENTER);
        await(() -> before.successor().isPresent());
        window = before.successor().orElseThrow();
        stage = window.stage();
        assertThat(roughness()).isEqualTo(100);

        click("#calibration-apply-link");
        assertThat(roughness()).isCloseTo(80, within(0.1));
        assertThat(onFxThread(
                        () -> stage.getScene().lookup("#calibration-apply-link").isVisible()))
                .isFalse();
        robot.interact(window.project()::undo);
        assertThat(roughness()).isEqualTo(100);

        click("#calibration-remove-0");
        await(() -> text("#calibration-verdict").startsWith("Add a file"));
    }
}
