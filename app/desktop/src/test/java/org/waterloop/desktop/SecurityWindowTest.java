package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.legend.Legend;
import org.waterloop.model.Table;

class SecurityWindowTest extends WindowFixture {
    private List<String> legends() {
        return window.map().legends().getValue().values().stream()
                .map(Legend::title)
                .toList();
    }

    @Test
    void theStudyHasTheMapOnlyWhileItsTabIsInFront() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        List<String> own = onFxThread(this::legends);
        robot.push(KeyCode.CONTROL, KeyCode.K).write("Supply Security", 0).push(KeyCode.ENTER);
        click("#security-run");
        await(() -> legends().equals(List.of("If it is out")));

        dialogs.file = folder.resolve("plan.pdf");
        click("#security-report-link");
        await(() -> Files.exists(dialogs.file));

        click("#dashboard-tab");
        assertThat(onFxThread(this::legends)).isEqualTo(own);

        click("#security-tab");
        robot.interact(() -> robot.lookup("#security-table")
                .queryTableView()
                .getSelectionModel()
                .select(1));
        await(() -> text("#security-trial").startsWith("Failure run with pipe"));
        assertThat(onFxThread(() -> window.selection().elements().getValue())).hasSize(1);

        click("#security-leave-link");
        assertThat(onFxThread(() -> text("#status-results"))).isEqualTo("Not calculated yet");

        robot.interact(() -> robot.lookup("#security-table")
                .queryTableView()
                .getSelectionModel()
                .clearAndSelect(2));
        await(() -> text("#security-trial").startsWith("Failure run with pipe"));
        robot.push(KeyCode.CONTROL, KeyCode.K).write("Self-cleaning", 0).push(KeyCode.ENTER);
        await(() -> text("#status-results").equals("Not calculated yet"));
        click("#security-tab");

        robot.interact(() -> window.map().colours().choose(Table.NODES, Basis.Without.PLAIN));
        assertThat(onFxThread(this::legends)).containsExactly("Diameter (mm)");
    }

    @Test
    void findingsSettingsAndTheFailureRunOutliveTheWindow() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        robot.push(KeyCode.CONTROL, KeyCode.K).write("Supply Security", 0).push(KeyCode.ENTER);
        click("#security-run");
        await(() -> legends().equals(List.of("If it is out")));
        click("#security-by-shortfall");
        robot.interact(() -> robot.lookup("#security-table")
                .queryTableView()
                .getSelectionModel()
                .select(1));
        await(() -> text("#security-trial").startsWith("Failure run with pipe"));
        click("#security-households");
        robot.push(KeyCode.CONTROL, KeyCode.A).write("500", 0);
        String verdict = onFxThread(() -> text("#security-verdict"));
        String trial = onFxThread(() -> text("#security-trial"));

        MainWindow before = window;
        robot.push(KeyCode.CONTROL, KeyCode.K).write("English", 0).push(KeyCode.ENTER);
        await(() -> before.successor().isPresent());
        window = before.successor().orElseThrow();
        stage = window.stage();

        await(() -> text("#security-trial").equals(trial));
        assertThat(onFxThread(() -> text("#security-verdict"))).isEqualTo(verdict);
        assertThat(onFxThread(() -> text("#security-households"))).isEqualTo("500");
        assertThat(onFxThread(() -> text("#security-note"))).startsWith("The settings have changed");
        click("#security-leave-link");
        assertThat(onFxThread(this::legends)).containsExactly("Not delivered if it is out (m³)");
    }

    @Test
    void aFailureRunCoversNoToolOptionsAndIsNamedOnlyOnWhatShowsIt() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        command("Supply Security");
        click("#security-run");
        await(() -> legends().equals(List.of("If it is out")));
        robot.interact(() -> robot.lookup("#security-table")
                .queryTableView()
                .getSelectionModel()
                .select(1));
        await(() -> text("#security-trial").startsWith("Failure run with pipe"));

        assertThat(exported("#security-table", "outages.pdf")).doesNotContain("Failure run");
        assertThat(exported("#security-affected", "affected.pdf")).contains("Failure run with pipe");

        click("#drawing-pipe");
        await(() -> !text("#drawing-hint").isEmpty());
        assertThat(onFxThread(() -> place(".drawing .options").getMinY()))
                .isGreaterThan(onFxThread(() -> place("#security-leave-link").getMaxY()));
    }

    private Bounds place(String query) {
        layOut();
        Node node = stage.getScene().lookup(query);
        return node.localToScene(node.getLayoutBounds());
    }

    private String exported(String view, String name) throws IOException {
        dialogs.file = folder.resolve(name);
        robot.interact(() -> {
            stage.getScene().getRoot().requestFocus();
            stage.getScene().lookup(view).requestFocus();
        });
        click("#printing-export-link");
        await(() -> Files.exists(dialogs.file));
        try (PDDocument document = Loader.loadPDF(dialogs.file.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }
}
