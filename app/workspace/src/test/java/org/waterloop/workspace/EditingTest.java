package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.edit.Edit;

class EditingTest extends InTinyProject {
    @Test
    void anEditChangesTheModelAndLeavesTheFiles() throws IOException {
        Map<Path, String> before = Projects.textsIn(project.getParent());
        setLength("P1", 110);
        assertThat(lengthOf("P1")).isEqualTo(110);
        assertThat(workspace.unsavedEdits()).isEqualTo(1);
        assertThat(Projects.textsIn(project.getParent())).isEqualTo(before);
    }

    @Test
    void undoAndRedoGoThroughTheStepsByName() {
        Model first = workspace.model();
        setLength("P1", 110);
        setLength("P2", 220);
        workspace.undo();
        assertThat(workspace.undoName()).contains("P1 to 110");
        assertThat(workspace.redoName()).contains("P2 to 220");
        assertThat(workspace.undo()).isEqualTo(first);
        assertThat(workspace.undoName()).isEmpty();
        assertThat(workspace.undo()).isEqualTo(first);
        workspace.redo();
        assertThat(List.of(lengthOf("P1"), lengthOf("P2"))).containsExactly(110.0, 200.0);
        setLength("P1", 120);
        assertThat(workspace.redoName()).isEmpty();
    }

    @Test
    void aRefusedEditChangesNothingNotEvenItsGoodHalf() {
        Model first = workspace.model();
        Edit half = new Edit.Batch(List.of(Projects.length("P1", 110), Projects.length("P2", -1)));
        assertThatThrownBy(() -> workspace.apply("Both", half))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("-1");
        assertThat(workspace.model()).isSameAs(first);
        assertThat(workspace.undoName()).isEmpty();
        reopen();
        assertThat(workspace.recovery()).isEmpty();
    }

    @Test
    void anEditThatChangesNothingIsNoStep() {
        setLength("P1", 100);
        assertThat(workspace.undoName()).isEmpty();
    }

    @Test
    void discardingGoesBackToWhatTheFilesSayNow() throws IOException {
        setLength("P1", 110);
        Projects.replaceText(basicFile, "150 200", "150 250");
        workspace.discardEdits();
        assertThat(List.of(lengthOf("P1"), lengthOf("P2"))).containsExactly(100.0, 250.0);
        assertThat(workspace.undoName()).isEmpty();
        reopen();
        assertThat(workspace.recovery()).isEmpty();
    }

    @Test
    void aBrokenProjectOpensAndCanBeEdited() throws IOException {
        Projects.replaceText(basicFile, "150 200", "150 long");
        reopen();
        assertThat(workspace.check(null).get())
                .map(Problem::toString)
                .anyMatch(line -> line.contains("TINY.BAS:8") && line.contains("long"));
        setLength("P1", 110);
        assertThat(lengthOf("P1")).isEqualTo(110);
    }

    @Test
    void aClosedWorkspaceTakesNoEdits() {
        workspace.close();
        assertThatThrownBy(() -> setLength("P1", 110)).isInstanceOf(IllegalStateException.class);
    }
}
