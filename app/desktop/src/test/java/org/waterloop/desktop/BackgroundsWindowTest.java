package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.background.Pyramid;
import org.waterloop.model.Background;
import org.waterloop.model.CellGrid;
import org.waterloop.model.Drawing;

class BackgroundsWindowTest extends WindowFixture {
    @Test
    void aPictureIsAddedAndFadedAndACellIsFound() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        dialogs.file = folder.resolve("photo.png");
        ImageIO.write(new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB), "png", dialogs.file.toFile());

        open("Backgrounds…", "#backgrounds-edit-window");
        click("#backgrounds-add");
        await(() -> drawing().backgrounds().size() == 1);
        replaceText("#field-backgrounds-transparency", "40");
        robot.push(KeyCode.ENTER);
        await(() -> ((Background.Picture) drawing().backgrounds().get(0)).transparency() == 0.4);
        await(() -> window.map()
                        .underlay()
                        .get()
                        .of(
                                drawing().backgrounds().get(0),
                                window.project().model().getValue())
                        .orElse(null)
                instanceof Pyramid);
        click("#library-close");

        robot.targetWindow(stage);
        open("Cell Grid…", "#cells-edit-window");
        click("#cells-create");
        await(() -> drawing().grid() != null);
        robot.push(KeyCode.CONTROL, KeyCode.W);

        robot.targetWindow(stage);
        robot.push(KeyCode.CONTROL, KeyCode.K).write("c2", 0).push(KeyCode.ENTER);
        await(() -> window.map()
                .camera()
                .zoomedArea()
                .map(area -> drawing().grid().cellAt(area.centre()))
                .equals(Optional.of(new CellGrid.Cell(3, 2))));
        assertThat(dialogs.told).isEmpty();
    }

    private Drawing drawing() {
        return window.project().model().getValue().drawing();
    }

    private void open(String command, String windowId) {
        command(command);
        await(() -> robot.lookup(windowId).tryQuery().isPresent());
        robot.targetWindow(robot.lookup(windowId).<Node>query());
    }
}
