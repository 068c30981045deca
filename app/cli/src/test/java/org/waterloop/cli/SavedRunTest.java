package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.Formats;
import org.waterloop.formats.companion.Companion;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.results.RunCompanion;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.formats.results.TextReport;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Outlets;
import org.waterloop.model.Pipe;
import org.waterloop.model.QualityKind;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class SavedRunTest extends CommandFixture {
    private RunCompanion.Found found() {
        return RunCompanion.read(file("a.out"), fraction -> true);
    }

    private static String report(RunArchive run) throws IOException {
        StringWriter text = new StringWriter();
        TextReport.write(run.results(), run.modelName(), run.log(), text);
        return text.toString();
    }

    @Test
    void theCompanionIsOnlyWrittenOnRequest() throws IOException {
        call("run", model(STREET), "--out", file("a.out"));
        assertThat(names()).containsExactly("a.out", "model.inp");
        assertThat(found()).isEqualTo(new RunCompanion.Found(Optional.empty(), List.of()));
        assertThat(call("run", model(STREET), "--with-model").err()).contains("needs a results file");
    }

    @Test
    void aFileOfVersionOneIsRead() throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("street-1.wlr")) {
            Results results = RunArchive.read(stored, fraction -> true).results();

            assertThat(results.periodCount()).isEqualTo(3);
            assertThat(results.snapshot(2).node("Ash").pressure()).isCloseTo(40 - 3.821, within(0.002));
            assertThat(results.volumeBalance().consumed()).isCloseTo(144, within(0.001));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tutorial/TUTORIAL.PRO", "zuiddorp/ZUIDDORP.PRO"})
    void aRunComesBackFromBytesAsItWas(String sample) throws IOException {
        Model model = Formats.read(Path.of(System.getProperty("waterloop.root"), "sample-projects", sample))
                .orThrow()
                .with(Options.QUALITY, QualityKind.AGE)
                .with(Options.REPORT_STATUS, Options.StatusReport.FULL)
                .with(
                        Options.REPORT_CONTENT,
                        ReportContent.NONE.withAllNodes(true).withAllLinks(true));
        StatusLog log = new StatusLog(model);
        RunArchive run =
                new RunArchive("a", Simulation.of(model).start().observe(log).finish(), log);

        RunArchive back = RunArchive.fromBytes(run.toBytes());

        assertThat(Companion.differences(back.results().model(), model)).isEmpty();
        assertThat(back.results().summary()).isEqualTo(run.results().summary());
        assertThat(back.results().massBalance()).isEqualTo(run.results().massBalance());
        assertThat(report(back)).isEqualTo(report(run));
    }

    @Test
    void whatTheResultsFileLacksOutlivesTheModel() throws IOException {
        Path model = model(STREET + "[JUNCTIONS]\nElm 0 5\n[PIPES]\nShut Ash Elm 10 100 100 0 Closed\n");
        call("run", model, "--out", file("a.out"), "--with-model");
        Files.delete(model);

        Results results = found().run().orElseThrow().results();

        int elm = results.model().nodes().position("Elm");
        assertThat(results.snapshot(0).isCutOff(elm)).isTrue();
        assertThat(results.snapshot(0).demandEntered(elm)).isCloseTo(0.005, within(1e-9));
        assertThat(results.problems()).anyMatch(problem -> problem.toString().contains("Elm"));
    }

    @Test
    void theCompanionOfAnotherRunIsLeftUnused() throws IOException {
        call("run", model(STREET), "--out", file("a.out"), "--with-model");
        call("run", model(STREET.replace("Lake 50", "Lake 60")), "--out", file("a.out"));

        assertThat(found().run()).isEmpty();
        assertThat(found().unused()).singleElement().hasToString("a.WLR: notice: this is of another run than a.out");
    }

    @Test
    void damageAnywhereAndNewerVersionsAreNamed() throws IOException {
        call("run", model(STREET), "--out", file("a.out"), "--with-model");
        byte[] whole = Files.readAllBytes(file("a.WLR"));
        int header = "Waterloop run\n".length() + 4 + 32;
        for (int at = 0; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            assertThatThrownBy(() -> RunArchive.fromBytes(cut)).hasMessageContaining("damaged or cut short");
            if (at >= header) {
                byte[] changed = whole.clone();
                changed[at] ^= 0x55;
                assertThatThrownBy(() -> RunArchive.fromBytes(changed)).hasMessageContaining("damaged or cut short");
            }
        }
        whole[header - 33] = 2;
        Files.write(file("a.WLR"), whole);
        assertThat(found().unused()).singleElement().asString().contains("a.WLR", "version 2", "newer Waterloop");
    }

    @Test
    void theOutletOfAHydrantIsNoReservoir() throws IOException {
        Model street = Formats.read(model(STREET))
                .orThrow()
                .with(Reservoir.of("Air", 10))
                .with(Hydrant.of("Post", "Ash", "Air", "loss"))
                .with(
                        Table.HYDRANT_CURVES,
                        Formats.read(Path.of(
                                        System.getProperty("waterloop.root"), "sample-projects/zuiddorp/ZUIDDORP.PRO"))
                                .orThrow()
                                .all(Table.HYDRANT_CURVES)
                                .get(0)
                                .withId("loss"));

        assertThat(report(new RunArchive("a", Simulation.of(street).run(), new StatusLog(street))))
                .containsPattern("Reservoirs +1\n");
        assertThat(Outlets.of(street.with(Pipe.of("Feed", "Air", "Ash", 10, 0.1, 100))))
                .isEmpty();
    }
}
