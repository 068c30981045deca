package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.formats.Formats;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.NamedFiles;
import org.waterloop.formats.results.OutWriter;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Change;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Value;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;
import org.waterloop.model.scenario.Variant;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;

class OutputAndAppearanceTest extends WindowFixture {
    private final Locale language = Locale.getDefault(Locale.Category.DISPLAY);

    @AfterEach
    void restore() {
        Locale.setDefault(Locale.Category.DISPLAY, language);
        Theme.setDark(false);
    }

    private void run(String command) {
        robot.push(KeyCode.CONTROL, KeyCode.K).write(command, 0).push(KeyCode.ENTER);
    }

    @Test
    void aResultsFileOpensTheModelBesideItAndShowsItsOwnValues() throws IOException {
        Path model = Files.writeString(
                folder.resolve("street.inp"),
                "[JUNCTIONS]\nAsh 10 20\n[RESERVOIRS]\nLake 50\n[PIPES]\nMain Lake Ash 1000 200 100\n[OPTIONS]\nUnits LPS\n");
        Model higher =
                Formats.read(model).orThrow().with(Reservoir.of("Lake", 70)).with(Options.FLOW_UNIT, FlowUnit.GPM);
        dialogs.file = folder.resolve("earlier.out");
        try (OutputStream out = Files.newOutputStream(dialogs.file)) {
            OutWriter.write(Simulation.of(higher).run(), "C:\\models\\STREET.INP", "", out);
        }
        run("Open Output");
        await(() -> text("#status-results").equals("Results are from a saved run"));
        Snapshot shown = onFxThread(() ->
                window.outcome().situation().getValue().results().orElseThrow().snapshot(0));
        assertThat(shown.node("Ash").pressure()).isCloseTo(60 - 3.821, within(0.002));
        assertThat(shown.link("Main").flow()).isCloseTo(0.02, within(1e-7));
    }

    @Test
    void aSavedRunIsShownOnItsOwnModelAfterThatHasChanged() throws IOException {
        String street =
                "[JUNCTIONS]\nAsh 10 20\n[RESERVOIRS]\nLake 50\n[PIPES]\nMain Lake Ash 1000 200 100\n[OPTIONS]\nUnits LPS\n";
        Path file = Files.writeString(folder.resolve("street.inp"), street);
        Model model = Formats.read(file).orThrow().with(Options.RESULTS_FILE, "street.OUT");
        new NamedFiles(model, file, new OutputFiles(List.of()))
                .write(Simulation.of(model).run());
        Files.writeString(file, street.replace("Ash 10 20", "Ash 30 5"));
        dialogs.file = folder.resolve("street.OUT");

        run("Open Output");

        await(() -> text("#status-results").equals("Results are from a saved run"));
        Situation shown = onFxThread(() -> window.outcome().situation().getValue());
        assertThat(shown.model().nodes().find("Ash").orElseThrow().elevation()).isEqualTo(10);
        assertThat(shown.results().orElseThrow().snapshot(0).node("Ash").pressure())
                .isCloseTo(40 - 3.821, within(0.002));
        assertThat(dialogs.told).singleElement().asString().contains("street.inp has changed since");
    }

    @Test
    void aSavedRunOfAScenarioOpensItsProjectInThatScenario() throws IOException {
        Project street = Formats.read(Files.writeString(
                folder.resolve("street.inp"),
                "[JUNCTIONS]\nAsh 10 20\n[RESERVOIRS]\nLake 50\n[PIPES]\nMain Lake Ash 1000 200 100\n"));
        Model whole = street.model()
                .with(Options.RESULTS_FILE, "street.OUT")
                .with(
                        Table.SCENARIOS,
                        Scenario.of("later", new Change.OfOption(Options.YEAR.key(), new Value.Whole(2050))));
        WholeSave.withoutBackup(street.file(), street.changes(whole));
        Model later = Variant.of(whole, "later").model();
        new NamedFiles(later, street.file(), new OutputFiles(List.of()))
                .write(Simulation.of(later).run());
        dialogs.file = folder.resolve("street.OUT");

        run("Open Output");

        await(() -> text("#status-results").equals("Results are from a saved run"));
        assertThat(onFxThread(() -> text("#scenario-chooser"))).isEqualTo("later");
        assertThat(dialogs.told).isEmpty();
    }

    @Test
    void anotherLookAndLanguageKeepTheWorkAndLetGoOfTheOldWindow() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        robot.interact(() ->
                window.project().apply("Raise", new Edit.SetField<>(ElementId.node("A"), NodeFields.ELEVATION, 3.0)));
        calculate();
        robot.interact(() -> window.map().camera().zoom(4));
        double scale =
                onFxThread(() -> window.map().camera().viewport().getValue().scale());
        click("#pump-tab");
        List<WeakReference<MainWindow>> heirs = new ArrayList<>();
        for (String command : List.of("Dark Theme", "Nederlands")) {
            MainWindow before = window;
            run(command);
            await(() -> before.successor().isPresent());
            window = before.successor().orElseThrow();
            stage = window.stage();
            heirs.add(new WeakReference<>(window));
        }
        await(() -> text("#status-results").equals("Resultaten zijn actueel"));
        assertThat(onFxThread(() -> window.map().camera().viewport().getValue().scale()))
                .isEqualTo(scale);
        assertThat(ColourCoding.wording().of("Labels at nodes: {0}", "Druk")).isEqualTo("Labels bij knopen: Druk");
        assertThat(Theme.palette()).isEqualTo(Palette.DARK);
        assertThat(onFxThread(() -> window.project().history().getValue().unsavedEdits()))
                .isEqualTo(1);
        assertThat(onFxThread(() -> stage.getScene().lookup("#pump-graph"))).isNotNull();
        // The robot holds on to the window that it last typed in, so it must type in the new one.
        robot.targetWindow(stage);
        find("A");
        await(() -> {
            System.gc();
            return heirs.get(0).get() == null;
        });
    }

    @Test
    void theFinderStillWorksWithoutTheToolbar() throws IOException {
        openCopyOf("tutorial/TUTORIAL.PRO");
        Node toolbar = robot.lookup(".main-toolbar").query();
        run("Toolbar");
        await(() -> !toolbar.isManaged());
        run("Zoom In");
        await(() -> window.map().camera().zoomedArea().isPresent() && !toolbar.isManaged());
    }
}
