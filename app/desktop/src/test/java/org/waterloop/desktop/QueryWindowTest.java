package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class QueryWindowTest extends WindowFixture {
    @Test
    void theBuilderAsksAndTheAnswerSelects() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        calculate();
        robot.clickOn("Report").clickOn("Query");
        click("#query-add-filter");
        replaceText("#query-filter-value", "1000");
        click("#query-ask");
        await(() -> text("#query-verdict").contains("rows at"));
        assertThat(robot.lookup("#query-editor").queryTextInputControl().getText())
                .contains("pressure < 1000");
        click("#query-select");
        await(() -> window.selection().elements().getValue().size() > 1);
    }
}
