package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.BottomTabs;

class TabStripWindowTest extends WindowFixture {
    @Test
    void tabsThatDoNotFitAreInAMenuAndTheOneInFrontStaysOnTheLine() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        BottomTabs tabs =
                robot.lookup((Node node) -> node instanceof BottomTabs).query();
        robot.interact(() -> {
            for (int number = 1; number <= 20; number++) {
                tabs.add(new BottomTab(
                        "extra-" + number,
                        100_000 + number,
                        new SimpleStringProperty("Extra " + number),
                        new Label(),
                        List.of()));
            }
            layOut();
        });
        MenuButton more = robot.lookup("#more-tabs").query();
        Node last = robot.lookup("#extra-20").query();
        assertThat(last.isVisible()).isFalse();
        assertThat(tabs.getTop().getLayoutBounds().getHeight()).isLessThan(40);

        click("#more-tabs");
        robot.interact(() -> {
            more.getItems().get(more.getItems().size() - 1).fire();
            more.hide();
            layOut();
        });

        assertThat(last.isVisible()).isTrue();
        assertThat(more.getItems())
                .extracting(MenuItem::getText)
                .contains("Extra 19")
                .doesNotContain("Extra 20");
        assertThat(last.getBoundsInParent().getMaxX()).isLessThanOrEqualTo(more.getLayoutX());
        assertThat(more.getBoundsInParent().getMaxX())
                .isLessThanOrEqualTo(more.getParent().getLayoutBounds().getWidth());
    }

    @Test
    void theSmallestWindowHoldsItsSidePanelAndItsFinder() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        robot.interact(() -> stage.setWidth(stage.getMinWidth()));
        await(() -> stage.getScene().getWidth() <= stage.getMinWidth());
        robot.interact(this::layOut);

        Node side = robot.lookup(".side-panel").query();
        assertThat(side.localToScene(side.getLayoutBounds()).getMaxX()).isLessThanOrEqualTo(stage.getMinWidth());
        robot.push(KeyCode.CONTROL, KeyCode.K);
        await(() -> robot.lookup("#finder-hits")
                .tryQuery()
                .filter(hits -> hits.getLayoutBounds().getWidth() >= 300)
                .isPresent());
    }
}
