package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UserHomeTest extends InTinyProject {
    @Test
    void eachSystemHasItsUsualFolderUnlessOneIsChosen() {
        assertThat(standard("Linux", Map.of())).isEqualTo(Path.of("user/.local/share/waterloop"));
        assertThat(standard("Linux", Map.of("XDG_DATA_HOME", folder.toString(), "WATERLOOP_HOME", "")))
                .isEqualTo(folder.resolve("waterloop"));
        // By the XDG specification, a relative path does not count.
        assertThat(standard("Linux", Map.of("XDG_DATA_HOME", "data")))
                .isEqualTo(Path.of("user/.local/share/waterloop"));
        assertThat(standard("Mac OS X", Map.of())).isEqualTo(Path.of("user/Library/Application Support/Waterloop"));
        assertThat(standard("Windows 11", Map.of("LOCALAPPDATA", "local"))).isEqualTo(Path.of("local/Waterloop"));
        assertThat(standard("Windows 11", Map.of("WATERLOOP_HOME", "own"))).isEqualTo(Path.of("own"));
    }

    private static Path standard(String system, Map<String, String> environment) {
        return UserHome.standard(environment, system, Path.of("user")).folder();
    }

    @Test
    void closedProjectsWithUnsavedEditsAreListedLatestFirst() throws IOException {
        setLength("P1", 110);
        Path other = Projects.tiny(folder.resolve("other"));
        try (Workspace second = Workspace.open(other, home)) {
            second.apply("Later", Projects.length("P1", 120));
        }
        assertThat(home.projectsWithUnsavedEdits()).containsExactly(other);
        workspace.close();
        assertThat(home.projectsWithUnsavedEdits()).containsExactly(other, project);
    }

    @Test
    void theEditsOfAProjectThatIsAwayWaitForItsReturn() throws IOException {
        setLength("P1", 110);
        workspace.close();
        Path away = Files.move(project, folder.resolve("away"));
        assertThat(home.projectsWithUnsavedEdits()).isEmpty();
        Files.move(away, project);
        assertThat(home.projectsWithUnsavedEdits()).containsExactly(project);
    }

    @Test
    void closingWithNothingUnsavedLeavesNoFile() throws IOException {
        setLength("P1", 110);
        workspace.undo();
        workspace.close();
        assertThat(Projects.filesIn(home.folder())).isEmpty();
    }

    @Test
    void aStoreThatACrashLeftWithNothingUnsavedIsClearedAway() throws IOException {
        workspace.close();
        Store.open(home.storeOf(project), project, Fingerprint.of(Map.of())).close(true);
        assertThat(Projects.filesIn(home.folder())).hasSize(1);
        assertThat(home.projectsWithUnsavedEdits()).isEmpty();
        assertThat(Projects.filesIn(home.folder())).isEmpty();
    }

    @Test
    void lookingIntoAFolderThatIsNotThereDoesNotMakeIt() {
        assertThat(new UserHome(folder.resolve("new")).projectsWithUnsavedEdits())
                .isEmpty();
        assertThat(folder.resolve("new")).doesNotExist();
    }
}
