package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.ProblemException;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;

class SavingTest extends InTinyProject {
    @Test
    void savingChangesJustThatNumberAndKeepsTheModelAndABackup() throws IOException {
        Map<Path, String> expected = Projects.textsIn(project.getParent());
        Map.copyOf(expected)
                .forEach(
                        (file, text) -> expected.put(WholeSave.backupOf(project).resolve(file.getFileName()), text));
        expected.put(basicFile, expected.get(basicFile).replace("150 100", "150 110"));
        setLength("P1", 110);
        Model edited = workspace.model();
        workspace.saveInput();
        assertThat(Projects.textsIn(project.getParent())).isEqualTo(expected);
        assertThat(workspace.unsavedEdits()).isZero();
        assertThat(workspace.model()).isSameAs(edited);
    }

    @Test
    void undoGoesOnPastASaveAndCanBeSavedInTurn() throws IOException {
        String original = Files.readString(basicFile);
        setLength("P1", 110);
        workspace.saveInput();
        workspace.undo();
        assertThat(workspace.unsavedEdits()).isEqualTo(1);
        workspace.redo();
        assertThat(workspace.unsavedEdits()).isZero();
        workspace.undo();
        workspace.saveInput();
        assertThat(basicFile).hasContent(original);
    }

    @Test
    void anEditAfterUndoingPastASaveIsRecoveredWithItsHistory() {
        setLength("P1", 110);
        setLength("P1", 120);
        workspace.saveInput();
        workspace.undo();
        setLength("P2", 220);
        reopen();
        assertThat(workspace.recovery().orElseThrow().steps()).containsExactly("Undo P1 to 120", "P2 to 220");
        assertThat(workspace.recover()).isEmpty();
        assertThat(List.of(lengthOf("P1"), lengthOf("P2"))).containsExactly(110.0, 220.0);
        workspace.undo();
        workspace.undo();
        assertThat(List.of(lengthOf("P1"), lengthOf("P2"))).containsExactly(100.0, 200.0);
        assertThat(workspace.unsavedEdits()).isEqualTo(2);
    }

    @Test
    void savingNeverOverwritesWhatAnotherProgramWrote() throws IOException {
        setLength("P1", 110);
        Projects.replaceText(basicFile, "150 200", "150 250");
        assertThatThrownBy(workspace::saveInput)
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("another program");
        reopen();
        workspace.recover();
        workspace.saveInput();
        assertThat(basicFile).content().contains("150 110", "150 250");
    }

    @Test
    void aSaveThatFailsKeepsTheEdits() throws IOException {
        Map<Path, String> before = Projects.textsIn(project.getParent());
        // ALEID's names ignore case, so its files cannot hold both A and a.
        workspace.apply("Rename", new Edit.Rename(ElementId.node("B"), "a"));
        assertThatThrownBy(workspace::saveInput).isInstanceOf(ProblemException.class);
        assertThat(Projects.textsIn(project.getParent())).isEqualTo(before);
        assertThat(workspace.unsavedEdits()).isEqualTo(1);
        reopen();
        assertThat(workspace.recovery().orElseThrow().steps()).containsExactly("Rename");
    }

    @Test
    void aSaveThatWroteAllFilesIsNotDoneTwiceAfterACrash() throws SQLException {
        setLength("P1", 110);
        workspace.apply("In a new file", new Edit.SetOption<>(Options.PRESSURE_THRESHOLD, 20.0));
        workspace.saveInput();
        setLength("P2", 220);
        workspace.close();
        try (Connection connection = Database.write(home.storeOf(project));
                Statement statement = connection.createStatement()) {
            // Leaves the beginning, two edits and the announcement of the save.
            assertThat(statement.executeUpdate("DELETE FROM journal WHERE number > 4"))
                    .isEqualTo(2);
        }
        reopen();
        assertThat(workspace.recovery()).isEmpty();
        assertThat(lengthOf("P1")).isEqualTo(110);
    }

    @Test
    void overwritingKeepsTheOtherProgramsVersionAsTheBackup() throws IOException {
        workspace.apply("Raise", new Edit.SetField<>(ElementId.node("A"), NodeFields.ELEVATION, 4.0));
        Projects.replaceText(basicFile, "150 200", "150 250");
        Path added = Files.writeString(project.resolveSibling("ALCALC.INI"), "[GENERAL]\nTRIALS 7\n");
        assertThat(workspace.changedOnDisk()).containsExactly(basicFile, added);
        workspace.overwriteInput();
        assertThat(workspace.changedOnDisk()).isEmpty();
        assertThat(Formats.read(project).model()).isEqualTo(workspace.model());
        assertThat(WholeSave.backupOf(project).resolve("TINY.BAS")).content().contains("150 250");
    }

    @Test
    void reloadingKeepsTheEditsThatStillFit() throws IOException {
        setLength("P1", 110);
        setLength("P2", 220);
        Projects.replaceText(basicFile, "P2 A B", "P3 A B");
        assertThat(workspace.reload()).singleElement().asString().contains("P2 to 220");
        assertThat(List.of(lengthOf("P1"), lengthOf("P3"))).containsExactly(110.0, 200.0);
        reopen();
        assertThat(workspace.recovery().orElseThrow().steps()).containsExactly("P1 to 110");
    }

    @Test
    void aProjectThatWasRemovedIsNotReloadedButCanBeWrittenAgain() throws IOException {
        setLength("P1", 110);
        Files.delete(project);
        assertThatThrownBy(workspace::reload).hasMessageContaining("no such file");
        workspace.overwriteInput();
        assertThat(Projects.lengthOf("P1", Formats.read(project).orThrow())).isEqualTo(110);
    }

    @Test
    void saveAsGivesAProjectWithMembersOfItsOwn() throws IOException {
        String original = Files.readString(basicFile);
        setLength("P1", 110);
        try (Workspace copy = Workspace.write(workspace.copyAs(project.resolveSibling("NEW PLAN.PRO")), home)) {
            assertThat(copy.files())
                    .map(file -> file.getFileName().toString())
                    .containsExactly("NEW PLAN.PRO", "NEW PLAN.BAS", "NEW PLAN.XY");
            assertThat(copy.files().get(1)).hasContent(original.replace("150 100", "150 110"));
            assertThatThrownBy(() -> Workspace.write(workspace.copyAs(copy.file()), home))
                    .hasMessageContaining("already open");
        }
        assertThat(basicFile).hasContent(original);
    }
}
