package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.ProblemException;

class RecoveryTest extends InTinyProject {
    @Test
    void unsavedEditsComeBackWithUndoAndRedo() throws IOException {
        Instant start = Instant.now();
        Model first = workspace.model();
        setLength("P1", 110);
        setLength("P2", 220);
        Model edited = workspace.undo();
        Files.setLastModifiedTime(basicFile, FileTime.fromMillis(0));
        reopen();

        Recovery recovery = workspace.recovery().orElseThrow();
        assertThat(recovery.steps()).containsExactly("P1 to 110");
        assertThat(recovery.lastEdit()).isBetween(start.minusMillis(1), Instant.now());
        assertThat(recovery.filesChanged()).isFalse();
        assertThat(workspace.model()).isEqualTo(first);

        assertThat(workspace.recover()).isEmpty();
        assertThat(workspace.recovery()).isEmpty();
        assertThat(workspace.model()).isEqualTo(edited);
        assertThat(workspace.redoName()).contains("P2 to 220");
        assertThat(workspace.undo()).isEqualTo(first);
    }

    @Test
    void editsWaitUntilTheUserHasChosen() {
        setLength("P1", 110);
        reopen();
        assertThatThrownBy(() -> setLength("P2", 220))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("recover or discard");
        workspace.saveInput();
        reopen();
        assertThat(workspace.recovery()).isPresent();
    }

    @Test
    void discardedEditsStayAway() {
        setLength("P1", 110);
        reopen();
        workspace.discardRecovery();
        setLength("P2", 220);
        reopen();
        assertThat(workspace.recovery().orElseThrow().steps()).containsExactly("P2 to 220");
    }

    @Test
    void changedFilesGetWhatStillFits() throws IOException {
        setLength("P2", 220);
        setLength("P1", 110);
        workspace.close();
        Projects.replaceText(basicFile, "P2", "P9");
        Projects.replaceText(basicFile, "150 100", "300 100");
        reopen();
        Model changed = workspace.model();
        assertThat(workspace.recovery().orElseThrow().filesChanged()).isTrue();

        assertThat(workspace.recover()).singleElement().satisfies(problem -> {
            assertThat(problem).hasToString("warning: \"P2 to 220\" could not be recovered: link P2 does not exist");
            assertThat(problem.element()).isEqualTo(ElementId.link("P2"));
        });
        Pipe pipe = (Pipe) workspace.model().links().get("P1");
        assertThat(List.of(pipe.length(), pipe.diameter())).containsExactly(110.0, 0.3);

        reopen();
        assertThat(workspace.recovery().orElseThrow().filesChanged()).isFalse();
        workspace.recover();
        assertThat(workspace.undo()).isEqualTo(changed);
    }

    @Test
    void namesOfStepsStayText() {
        String name = "'); DROP TABLE journal; -- \"{0}\"\n\\ é 水 \0";
        workspace.apply(name, Projects.length("P1", 110));
        reopen();
        assertThat(workspace.recovery().orElseThrow().steps()).containsExactly(name);
    }
}
