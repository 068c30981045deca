package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Groups;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

class DemandsWindowTest extends WindowFixture {
    private Model model() {
        return window.project().model().getValue();
    }

    private void open(String command, String windowId) {
        robot.push(KeyCode.CONTROL, KeyCode.K).write(command, 0).push(KeyCode.ENTER);
        await(() -> robot.lookup(windowId).tryQuery().isPresent());
        robot.targetWindow(robot.lookup(windowId).<javafx.scene.Node>query());
    }

    @Test
    void pointsAreImportedAndTheirGroupSwitchedOff() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        Groups before = Groups.of(model());
        dialogs.file = Files.writeString(
                folder.resolve("2040.csv"),
                "node,demand (l/s)\n"
                        + before.junctions().findFirst().orElseThrow().id() + ",2\n");
        open("Node Groups and", "#demands-edit-window");
        click("#demands-points-tab");
        click("#demands-choose");
        click("#demands-import");
        await(() -> Math.abs(Groups.of(model()).total() - before.total() - 0.002) < 1e-12);
        click("Node groups");
        click("2040");
        robot.push(KeyCode.SPACE);
        await(() -> Groups.of(model()).total() == before.total());
        assertThat(model().all(Table.GROUPS).get("2040").active()).isFalse();
    }

    @Test
    void aSituationGetsAFactorAndANewValue() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        open("Change Situations", "#situations-edit-window");
        click("#library-add");
        replaceText("#field-situations-factor", "keep");
        click("#situations-addValue");
        robot.interact(() -> {
            MenuButton add = robot.lookup("#situations-addValue").query();
            add.hide();
            add.getItems().stream()
                    .filter(item -> "Pipe length".equals(item.getText()))
                    .forEach(MenuItem::fire);
        });
        replaceText(".list-cell .value-amount", "75");
        robot.push(KeyCode.ENTER);
        await(() -> model().all(Table.SITUATIONS).get(0).values().get(0).value() == 75);
        assertThat(model().all(Table.SITUATIONS).get(0).demandFactor()).isNull();
    }
}
