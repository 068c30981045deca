package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.colouring.LegendLayout;

class LegendWindowTest extends WindowFixture {
    @Test
    void aLegendIsDraggedAndADoubleClickEditsIt() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        click("#node-legend-card");
        robot.drag("#node-legend-card").dropBy(300, 40);
        await(() -> window.map().colours().scheme().layout().places().containsKey(LegendLayout.Card.NODES));
        await(() -> robot.lookup("#node-legend-card").query().getParent().getLayoutX() == 314);

        dialogs.typing = form -> {
            ((TextField) form.lookup("#legend-start")).setText("1");
            ((TextField) form.lookup("#legend-step")).setText("2");
        };
        robot.doubleClickOn("#node-legend-card");
        await(() -> !window.map().colours().scheme().classes().isEmpty());
        assertThat(onFxThread(
                        () -> window.map().colours().scheme().classes().get(0).limits()))
                .startsWith(1.0, 3.0);
    }
}
