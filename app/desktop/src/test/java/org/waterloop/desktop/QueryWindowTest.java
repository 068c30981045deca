package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;

class QueryWindowTest extends WindowFixture {
    @Test
    void theBuilderAsksAndTheAnswerSelects() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        calculate();
        robot.clickOn("Report").clickOn("Query");
        await(() -> robot.lookup("#query-editor").query().isFocused());
        click("#query-add-filter");
        replaceText("#query-filter-value", "1000");
        click("#query-ask");
        await(() -> text("#query-verdict").contains("rows at"));
        assertThat(robot.lookup("#query-editor").queryTextInputControl().getText())
                .contains("pressure < 1000");
        click("#query-select");
        await(() -> window.selection().elements().getValue().size() > 1);
    }

    @Test
    void theSortOutlivesTheClockAndTheTextAndTabsOutliveTheLanguage() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        calculate();
        command("Compare Runs");
        robot.clickOn("Report").clickOn("Query");
        String sql = "select * from (values (1, @time_s), (3, @time_s), (2, @time_s))";
        robot.interact(
                () -> robot.lookup("#query-editor").queryTextInputControl().setText(sql));
        click("#query-ask");
        await(() -> text("#query-verdict").equals("3 rows at 00:00"));
        TableView<Integer> answer = robot.lookup("#query-answer").queryTableView();
        robot.interact(() -> answer.getSortOrder().add(answer.getColumns().get(0)));
        command("Later Time");
        await(() -> text("#query-verdict").equals("3 rows at 01:00"));
        assertThat(onFxThread(() -> List.copyOf(answer.getItems()))).containsExactly(0, 2, 1);

        MainWindow before = window;
        command("English");
        await(() -> before.successor().isPresent());
        window = before.successor().orElseThrow();
        stage = window.stage();
        await(() -> text("#query-editor").equals(sql));
        assertThat(onFxThread(() -> text("#comparison-tab"))).isEqualTo("Comparison");
    }
}
