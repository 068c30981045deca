package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ElementId;

class ProblemsTabTest extends WindowFixture {
    @Test
    void aMistakeLeadsToItsLineAndAFindingToItsElement() throws IOException {
        dialogs.file = Files.writeString(folder.resolve("broken.inp"), """
                [JUNCTIONS]
                Ash 0 1
                Loose 0 0
                [RESERVOIRS]
                Lake 50
                [PIPES]
                Main Lake Ash 100 10 120
                [TIMES]
                Duration soon
                """);
        click("#welcome-open");
        click("Show line");
        await(() -> dialogs.told.contains("broken.inp:9"));
        click("Node Loose has no link");
        await(() -> text("#element-name").equals("Loose"));
    }

    @Test
    void aProblemOfACurveOpensItsEditorThere() throws IOException {
        dialogs.file = Files.writeString(folder.resolve("curves.inp"), """
        [JUNCTIONS]
        Ash 0 1
        [RESERVOIRS]
        Lake 50
        [VALVES]
        One Lake Ash 100 GPV Good
        Two Lake Ash 100 GPV Bad
        [CURVES]
        Good 0 0
        Good 10 1
        Bad 10 1
        Bad 5 2
        """);
        click("#welcome-open");
        Callable<Optional<Label>> problem = () -> robot.lookup("#problems .label").queryAllAs(Label.class).stream()
                .filter(label -> label.getText().contains("curve Bad"))
                .findFirst();
        await(() -> problem.call().isPresent());
        robot.clickOn(onFxThread(problem).orElseThrow());

        await(() -> robot.lookup("#field-library-name")
                .tryQueryAs(TextField.class)
                .filter(name -> name.getText().equals("Bad"))
                .isPresent());
    }

    @Test
    void deleteAndSelectAllWorkFromTheListButNotFromAField() throws IOException {
        dialogs.file = Files.writeString(
                folder.resolve("loose.inp"),
                "[JUNCTIONS]\nAsh 0 1\nLoose 0 0\n[RESERVOIRS]\nLake 50\n[PIPES]\nMain Lake Ash 100 10 120\n");
        click("#welcome-open");
        await(() -> window.project().isEditable().get());
        find("Loose");
        click("#field-elevation");
        robot.push(KeyCode.END).push(KeyCode.DELETE).push(KeyCode.CONTROL, KeyCode.A);
        assertThat(onFxThread(() -> window.selection().elements().getValue())).containsExactly(ElementId.node("Loose"));

        robot.push(KeyCode.CONTROL, KeyCode.K).write("Problems", 0).push(KeyCode.ENTER);
        click("Node Loose has no link");
        robot.push(KeyCode.DELETE);
        await(() -> !window.project().model().getValue().nodes().has("Loose"));

        robot.interact(() -> stage.getScene().getRoot().requestFocus()).push(KeyCode.CONTROL, KeyCode.A);
        await(() -> window.selection().elements().getValue().size() == 3);
    }
}
