package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.legend.Legend;

class EnsembleWindowTest extends WindowFixture {
    private List<String> legends() {
        return window.map().legends().getValue().values().stream()
                .map(Legend::title)
                .toList();
    }

    @Test
    void anEnsembleIsRunItsCaseIsShownAndSensorsAreChosen() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        command("Run Ensemble");
        await(() -> text("#ensemble-count").endsWith(" cases"));
        String count = onFxThread(() -> text("#ensemble-count"));
        dialogs.file = folder.resolve("cases.erd");
        click("#ensemble-run");
        await(() -> text("#ensemble-summary").equals("cases.erd: " + count));

        replaceText("#ensemble-search", "0");
        await(() -> text("#ensemble-summary").contains(" of "));
        robot.push(KeyCode.ENTER);
        await(() -> text("#ensemble-shown").equals("Case 0 of cases.erd"));
        click("#dashboard-tab");
        assertThat(onFxThread(this::legends)).singleElement().asString().startsWith("Concentration");
        click("#ensemble-leave-link");
        assertThat(onFxThread(() -> text("#status-results"))).isEqualTo("Not calculated yet");

        command("Sensors");
        click("#sensors-run");
        await(() -> legends().equals(List.of("Time to detection (h)")));
        click("#sensors-select-link");
        assertThat(onFxThread(() -> window.selection().elements().getValue())).isNotEmpty();
    }
}
