package org.waterloop.desktop.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.formats.Formats;
import org.waterloop.workspace.Workspace;

class ProjectFilesTest extends StreetFixture {
    private final AtomicBoolean left = new AtomicBoolean();
    private ProjectFiles files;

    @BeforeEach
    void editTheStreet() {
        files = new ProjectFiles(project, home, jobs, dialogs);
        setGroundLevel("n2", 7);
    }

    @Test
    void dismissingTheQuestionOnExitStays() {
        files.leave(() -> left.set(true));

        assertThat(dialogs.questions).singleElement().asString().contains("street.inp", "1 edit");
        assertThat(left).isFalse();
        assertThat(groundLevel()).isEqualTo(7);
    }

    @Test
    void savingOnExitLeavesOnlyOnceTheFileIsWritten() {
        dialogs.answer = "Save Input";

        files.leave(() -> left.set(true));
        assertThat(left).isFalse();
        jobs.finish();

        assertThat(left).isTrue();
        assertThat(Formats.read(file).model().nodes().get("n2").elevation()).isEqualTo(7);
    }

    @Test
    void discardedEditsAreNotOfferedAgain() {
        dialogs.answer = "Discard Edits";

        files.leave(() -> left.set(true));
        jobs.finish();

        assertThat(left).isTrue();
        assertThat(file).hasContent(STREET);
        assertThat(home.projectsWithUnsavedEdits()).isEmpty();
    }

    @Test
    void editsThatWereLeftBehindAreOfferedOnAStartWithoutAFile() {
        project.switchTo(null);

        files.openAbandoned();
        jobs.finish();

        assertThat(dialogs.questions).singleElement().asString().contains("Restore", "Ground level of n2");
        assertThat(groundLevel()).isEqualTo(7);
        assertThat(project.history().getValue().unsavedEdits()).isEqualTo(1);
    }

    @Test
    void editsThatWereLeftBehindCanBeDeclined() {
        project.switchTo(null);
        dialogs.answer = "Discard Edits";

        files.open(file);
        jobs.finish();

        assertThat(groundLevel()).isEqualTo(5);
    }

    @Test
    void aProjectThatCannotBeOpenedLeavesThePresentOneAndItsEdits() throws IOException {
        Path other = Files.writeString(file.resolveSibling("other.inp"), STREET);
        Workspace elsewhere = Workspace.open(other, home);
        dialogs.answer = "Discard Edits";

        files.open(file.resolveSibling("missing.inp"));
        files.open(other);
        jobs.finish();
        elsewhere.close();

        assertThat(dialogs.told).hasSize(2).allMatch(text -> text.contains("could not be opened"));
        assertThat(groundLevel()).isEqualTo(7);
    }

    @Test
    void noEditSlipsInWhileTheFilesAreBeingWritten() {
        files.save();

        assertThatThrownBy(() -> setGroundLevel("n2", 8)).hasMessageContaining("being opened or saved");
        jobs.finish();
        assertThat(project.history().getValue().unsavedEdits()).isZero();
    }

    @Test
    void openingTheProjectAgainLaysTheEditsOverWhatAnotherProgramWrote() throws IOException {
        Files.writeString(file, STREET.replace("n10 25", "n10 26"));

        files.open(file);
        jobs.finish();

        assertThat(dialogs.questions).singleElement().asString().contains("have changed since");
        assertThat(groundLevel()).isEqualTo(7);
        assertThat(model().nodes().get("n10").elevation()).isEqualTo(26);
    }

    @Test
    void aNewProjectOfEitherFormatOpensEmpty() {
        dialogs.answer = "Discard Edits";
        for (String name : List.of("NEW.PRO", "new.inp")) {
            dialogs.file = file.resolveSibling(name);

            files.chooseAndCreate();
            jobs.finish();

            assertThat(dialogs.told).isEmpty();
            assertThat(project.file().getValue()).contains(dialogs.file);
            assertThat(model().nodes().isEmpty()).isTrue();
        }
    }

    private double groundLevel() {
        return model().nodes().get("n2").elevation();
    }
}
