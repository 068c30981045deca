package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.ProblemException;
import org.waterloop.model.edit.Edit;

class FailingSaveTest extends InTinyProject {
    private final FailingDisk disk = new FailingDisk();
    private Map<Path, String> before;
    private Model edited;

    @BeforeEach
    void editTwoFiles() throws IOException {
        before = Projects.textsIn(project.getParent());
        workspace.close();
        workspace = Workspace.open(disk.wrap(project), home);
        setLength("P1", 110);
        workspace.apply("In a new file", new Edit.SetOption<>(Options.PRESSURE_THRESHOLD, 20.0));
        edited = workspace.model();
    }

    @Test
    void aReadOnlyFolderIsLeftAsItIsAndTheEditsAreSavedLater() throws IOException {
        disk.setReadOnly(true);

        assertThatThrownBy(workspace::saveInput)
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("TINY.PRO: cannot be written: permission denied");
        assertThat(Projects.textsIn(project.getParent())).isEqualTo(before);

        reopen();
        assertThat(workspace.recover()).isEmpty();
        assertThat(workspace.unsavedEdits()).isEqualTo(2);
        workspace.saveInput();
        assertThat(Formats.read(project).orThrow()).isEqualTo(edited);
    }

    @Test
    void aDiskThatFillsUpAtAnyFileLeavesAllAsItWas() throws IOException {
        int room = 0;
        while (workspace.unsavedEdits() > 0) {
            disk.leaveRoomFor(room++);
            try {
                workspace.saveInput();
            } catch (ProblemException full) {
                assertThat(full).hasMessageContaining("cannot be written: No space left on device");
                assertThat(Projects.textsIn(project.getParent())).isEqualTo(before);
                assertThat(workspace.unsavedEdits()).isEqualTo(2);
                assertThat(room).isLessThan(50);
            }
        }

        // The hidden folder, its lock and journal, two new files and three old ones.
        assertThat(room).isGreaterThan(8);
        assertThat(Formats.read(project).orThrow()).isEqualTo(edited);
    }
}
