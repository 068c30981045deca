package org.waterloop.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.background.BackgroundFiles;
import org.waterloop.formats.background.WorldFile;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.formats.results.NamedFiles;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.results.RunCompanion;
import org.waterloop.formats.results.Runner;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Drawing;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "links take special rights there")
class OwnFolderTest {
    private static final String OUTSIDE = "outside the project's folder";

    @TempDir
    Path root;

    private Path folder;
    private Path elsewhere;
    private Path letter;

    @BeforeEach
    void makeFolders() throws IOException {
        folder = Files.createDirectory(root.resolve("project"));
        elsewhere = Files.createDirectory(root.resolve("elsewhere"));
        letter = Files.writeString(elsewhere.resolve("letter"), "private");
        Sample.copy(Sample.WORKS, folder);
    }

    @AfterEach
    void nothingElsewhereHasChanged() {
        assertThat(letter).hasContent("private");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("project", "elsewhere");
    }

    private void link(String name) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        Files.createSymbolicLink(folder.resolve(name), letter);
    }

    /** Calculates as the window does, and gives what could not be written. */
    private String calculate(Option<String> option, String name) {
        Sample sample = new Sample(folder.resolve("works.inp"));
        Model model = sample.model().with(Options.STOP, Duration.ZERO).with(option, name);
        OutputFiles outputs = new OutputFiles(List.of(sample.file()));
        try {
            Results results = new Runner(Simulation.of(model), sample.file(), outputs).run(fraction -> true);
            return new NamedFiles(model, sample.file(), outputs).write(results).toString();
        } catch (ProblemException refused) {
            return refused.getMessage();
        }
    }

    private List<String> waysTo(String name) {
        return List.of(
                "../elsewhere/" + name,
                "..\\elsewhere\\" + name,
                elsewhere.resolve(name).toString(),
                "C:\\" + name,
                "C:" + name);
    }

    @Test
    void ofTheNameOfAResultOnlyTheLastPartCounts() throws IOException {
        for (Option<String> option : List.of(Options.REPORT_FILE, Options.RESULTS_FILE, Options.SAVE_HYDRAULICS)) {
            String name = option.equals(Options.REPORT_FILE)
                    ? "a.rpt"
                    : option.equals(Options.RESULTS_FILE) ? "a.out" : "a.hbi";
            for (String path : waysTo(name)) {
                assertThat(calculate(option, path)).isEqualTo("[]");
                Files.delete(folder.resolve(name));
            }
            calculate(option, "..");
            calculate(option, "../");
        }
        assertThat(elsewhere.toFile().list()).containsExactly("letter");
    }

    @Test
    void theFilesThatGoWithABackgroundMustLieBesideIt() throws IOException {
        Path picture = Files.writeString(folder.resolve("town.png"), "");
        Path streets = Files.writeString(folder.resolve("streets.csv"), "x,y\n1,2\n");
        Path shapes = Files.writeString(folder.resolve("blocks.shp"), "");
        for (String name : List.of("town.pgw", "streets.prj", "blocks.dbf")) {
            link(name);
        }
        Drawing drawing =
                Drawing.EMPTY.withBackdrop(new Drawing.Backdrop("blocks.shp", null, null, new Point(0, 0), ""));

        assertThatThrownBy(() -> WorldFile.beside(picture)).hasMessageContaining(OUTSIDE);
        assertThatThrownBy(() -> FeatureFile.read(streets)).hasMessageContaining(OUTSIDE);
        assertThat(BackgroundFiles.of(folder.resolve("works.inp"), drawing)).containsExactly(shapes);
    }

    @Test
    void hydraulicsAreNotLookedForElsewhere() throws IOException {
        calculate(Options.SAVE_HYDRAULICS, "a.hbi");
        Files.move(folder.resolve("a.hbi"), elsewhere.resolve("a.hbi"));
        for (String path : waysTo("a.hbi")) {
            assertThat(calculate(Options.USE_HYDRAULICS, path)).contains("no saved hydraulics");
        }
    }

    @Test
    void noResultGoesThroughALinkOutOfTheFolder() throws IOException {
        for (String name : List.of("a.hbi", "a.rpt", "a.out", "b.WLR")) {
            link(name);
        }
        assertThat(List.of(
                        calculate(Options.SAVE_HYDRAULICS, "a.hbi"),
                        calculate(Options.USE_HYDRAULICS, "a.hbi"),
                        calculate(Options.REPORT_FILE, "a.rpt"),
                        calculate(Options.RESULTS_FILE, "a.out"),
                        calculate(Options.RESULTS_FILE, "b.out")))
                .allMatch(answer -> answer.contains(OUTSIDE));
        assertThat(RunCompanion.read(folder.resolve("b.out"), fraction -> true)
                        .unused()
                        .toString())
                .contains(OUTSIDE);
    }

    @Test
    void norThroughALinkThatLeadsNowhereYetOrHasTheNameOfADraft() throws IOException {
        Files.createSymbolicLink(folder.resolve("a.hbi"), elsewhere.resolve("new"));
        link("a.hbi." + ProcessHandle.current().pid() + ".part");
        assertThat(calculate(Options.SAVE_HYDRAULICS, "a.hbi")).isEqualTo("[]");
        assertThat(elsewhere.toFile().list()).containsExactly("letter");
    }

    @Test
    void aMemberIsNotLookedForElsewhere() throws IOException {
        Sample sample = Sample.copy(Sample.VILLAGE, folder);
        Files.move(folder.resolve("DORP.BAS"), elsewhere.resolve("DORP.BAS"));
        String names = sample.text("DORP.PRO");
        for (String path : waysTo("DORP.BAS")) {
            assertThat(sample.write("DORP.PRO", names.replace("DORP.BAS", path))
                            .read()
                            .model()
                            .nodes())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"DORP.BAS", "DORP.XY", "DORP.WLX", "ALCALC.INI"})
    void aMemberThatIsALinkOutOfTheFolderIsNeitherReadNorSaved(String name) throws IOException {
        Sample sample = Sample.copy(Sample.VILLAGE, folder);
        link(name);
        assertThat(sample.problems().toString()).contains(name, OUTSIDE).doesNotContain("private");
        assertThat(sample.read().files()).doesNotContain(folder.resolve(name));
        assertThatThrownBy(() -> WholeSave.withBackup(sample.file(), Map.of(folder.resolve(name), new byte[1])))
                .hasMessageContaining(OUTSIDE);
    }

    @Test
    void aProjectThatIsAllLinksToOneFolderOpens() throws IOException {
        Sample real = Sample.copy(Sample.VILLAGE, elsewhere);
        for (Path file : real.read().files()) {
            Files.createSymbolicLink(folder.resolve(file.getFileName()), file);
        }
        Sample.assertSame(new Sample(folder.resolve("DORP.PRO")).model(), real.model());
    }

    @Test
    void aBackupDoesNotGoThroughALink() throws IOException {
        Path file = Files.writeString(folder.resolve("letter"), "old");
        Files.createSymbolicLink(WholeSave.backupOf(file), elsewhere);
        assertThatThrownBy(() -> WholeSave.withBackup(file, Map.of(file, new byte[1])))
                .hasMessageContaining("backup");
    }
}
