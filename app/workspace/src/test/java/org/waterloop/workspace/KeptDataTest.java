package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.Simulation;
import org.waterloop.workspace.runs.RunEntry;
import org.waterloop.workspace.runs.RunLibrary;
import org.waterloop.workspace.settings.Preference;

class KeptDataTest {
    private static final Preference<String> CHART = Preference.text("chart", "none");
    private static final String NETWORK = """
            [JUNCTIONS]
            n 5 1
            [RESERVOIRS]
            R 50
            [PIPES]
            p R n 400 300 130
            [END]
            """;

    @TempDir
    private Path folder;

    private UserHome home;
    private Path original;

    @BeforeEach
    void keepARunAndAChart() throws IOException {
        home = new UserHome(folder.resolve("home"));
        original = Files.writeString(folder.resolve("street.inp"), NETWORK);
        try (Workspace open = Workspace.open(original, home)) {
            Model model = open.model();
            new RunLibrary(home, original)
                    .save(
                            "Before",
                            "",
                            "",
                            new RunArchive("street.inp", Simulation.of(model).run(), new StatusLog(model)));
            home.keptFor(original).charts().set(CHART, "Heads");
            open.apply("Raise", new Edit.SetField<>(ElementId.node("n"), NodeFields.ELEVATION, 3.0));
            open.saveInput();
        }
    }

    private List<String> keptAfterOpening(Path project) {
        Workspace.open(project, home).close();
        return Stream.concat(
                        new RunLibrary(home, project).list().stream().map(RunEntry::name),
                        Stream.of(home.keptFor(project).charts().get(CHART)))
                .toList();
    }

    @Test
    void itFollowsAProjectThatIsMovedAndRenamedAndBackAgain() throws IOException {
        Path moved = Files.move(
                original, Files.createDirectory(folder.resolve("archive")).resolve("lane.inp"));
        assertThat(keptAfterOpening(moved)).containsExactly("Before", "Heads");
        assertThat(keptAfterOpening(Files.move(moved, original))).containsExactly("Before", "Heads");
    }

    @Test
    void neitherACopyNorAnotherNetworkTakesItAway() throws IOException {
        assertThat(keptAfterOpening(Files.copy(original, folder.resolve("copy.inp"))))
                .containsExactly("none");
        Files.delete(original);
        assertThat(keptAfterOpening(Files.writeString(folder.resolve("other.inp"), NETWORK)))
                .containsExactly("none");
    }

    @Test
    void saveAsGivesTheCopyItsOwnAndOverwritesNothing() throws IOException {
        Path copy = Files.copy(original, folder.resolve("copy.inp"));
        Preference<String> outlet = Preference.text("outlet", "");
        home.keptFor(original).studies().set(outlet, "n2");
        home.keptFor(original).copyTo(home.keptFor(copy));
        assertThat(keptAfterOpening(copy)).containsExactly("Before", "Heads");
        assertThat(home.keptFor(copy).studies().get(outlet)).isEqualTo("n2");

        new RunLibrary(home, copy).describe("Before", "Own", "");
        home.keptFor(copy).charts().set(CHART, "Flows");
        home.keptFor(original).copyTo(home.keptFor(copy));
        assertThat(keptAfterOpening(copy)).containsExactly("Own", "Flows");
        assertThat(keptAfterOpening(original)).containsExactly("Before", "Heads");
    }

    @Test
    void theFirstVersionOfTheNoteIsRead() throws IOException {
        Path moved = Files.writeString(folder.resolve("moved.inp"), "[END]\n");
        Path left = Files.createDirectories(home.folder().resolve("projects/left"));
        Files.writeString(left.resolve("project.json"), """
                {"version": 1, "values": {"path": ["no-such-folder/old.inp"],
                 "content": ["5148b6d926fabbd30e485403f0f1b0dce589cbe915b3549a1f99c12d1eced8c4"]}}""");
        Files.writeString(left.resolve("charts.json"), """
                {"version": 1, "values": {"chart": ["Old"]}}""");
        assertThat(keptAfterOpening(moved)).containsExactly("Old");
    }
}
