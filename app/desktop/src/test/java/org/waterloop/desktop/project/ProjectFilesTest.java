package org.waterloop.desktop.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.formats.Formats;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Options;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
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
    void aProjectOpensInTheScenarioThatWasActiveIfItStillHasIt() {
        project.apply("Add", new Edit.Add(Table.SCENARIOS, Scenario.of("hill"), Edit.Add.LAST));
        project.activate("hill");
        dialogs.answer = "Restore Edits";
        assertThat(scenarioAfterReopening()).contains("hill");

        project.workspace().orElseThrow().saveInput();
        assertThat(scenarioAfterReopening()).contains("hill");
        project.activate(null);
        assertThat(scenarioAfterReopening()).isEmpty();

        home.keptFor(file).rememberScenario(Optional.of("gone"));
        assertThat(scenarioAfterReopening()).isEmpty();
        project.switchTo(null);
        assertThat(home.keepsDataOf(file)).isFalse();
    }

    private Optional<String> scenarioAfterReopening() {
        jobs.finish();
        project.switchTo(null);
        files.open(file);
        jobs.finish();
        return project.scenario().getValue();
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

    @Test
    void savingOverAChangedFileAsksAndCanBeCancelledReloadedOrForced() throws IOException {
        String theirs = STREET.replace("n10 25", "n10 26");
        Files.writeString(file, theirs);
        saveAnswering(null);
        assertThat(dialogs.questions).singleElement().asString().contains("Another program has changed street.inp");
        assertThat(file).hasContent(theirs);

        saveAnswering("Reload");
        assertThat(file).hasContent(theirs);
        assertThat(groundLevel()).isEqualTo(7);
        assertThat(model().nodes().get("n10").elevation()).isEqualTo(26);

        Files.writeString(file, STREET);
        saveAnswering("Overwrite");
        assertThat(file).hasContent(theirs.replace("n2 5", "n2 7"));
        assertThat(file.resolveSibling("street.inp.backup/street.inp")).hasContent(STREET);
    }

    private void saveAnswering(String answer) {
        dialogs.answer = answer;
        files.save();
        jobs.finish();
    }

    @Test
    void saveAsTakesTheEditsAlongAndLeavesTheOriginal() {
        for (String name : List.of("plan.inp", "PLAN.PRO")) {
            dialogs.file = file.resolveSibling(name);

            files.chooseAndSaveAs();
            jobs.finish();

            assertThat(project.file().getValue()).contains(dialogs.file);
            assertThat(groundLevel()).isEqualTo(7);
        }
        assertThat(file).hasContent(STREET);
        assertThat(home.projectsWithUnsavedEdits()).isEmpty();
        assertThat(new RecentProjects(home.settings(), jobs).files().getValue())
                .containsExactly(file.resolveSibling("PLAN.PRO"), file.resolveSibling("plan.inp"));
    }

    @Test
    void ofSeveralDroppedFilesTheProjectOpens() throws IOException {
        Path other = Files.writeString(file.resolveSibling("other.INP"), STREET);
        dialogs.answer = "Discard Edits";

        files.openDropped(List.of(file.resolveSibling("notes.txt"), other));
        jobs.finish();

        assertThat(project.file().getValue()).contains(other);
    }

    @Test
    void aChangeOnDiskIsNoticedButAnOwnSaveIsNot() throws IOException {
        DiskWatch watch = new DiskWatch(project, jobs);
        watch.look();
        saveAnswering(null);
        watch.look();
        jobs.finish();
        assertThat(watch.changed().getValue()).isEmpty();

        Files.writeString(file, STREET + ";");
        watch.look();
        jobs.finish();
        assertThat(watch.changed().getValue()).containsExactly(file);
    }

    @Test
    void theSummaryCountsAndItsTitleIsOneStep() {
        ProjectSummary summary = new ProjectSummary(project);
        // 400 m of 300 mm and 700 m of 110 mm hold 28.27 + 6.65 m³.
        assertThat(summary.statistics()).map(ProjectSummary.Statistic::value).contains("3", "1,100 m", "34.9 m³");
        summary.title().set(" Street \n\nsecond");
        summary.apply();
        assertThat(model().options().get(Options.TITLE)).isEqualTo("Street\nsecond");
        assertThat(project.history().getValue().undoName()).contains("Project Summary");
    }

    @Test
    void saveAsKeepsTheResultsAndLeavesTheOriginalAsItWas() {
        calculate();
        dialogs.file = file.resolveSibling("copy.inp");
        files.chooseAndSaveAs();
        jobs.finish();
        assertThat(project.file().getValue()).contains(dialogs.file);
        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.CURRENT);
        assertThat(file).hasContent(STREET);
        assertThat(home.keepsDataOf(file)).isFalse();
    }

    @Test
    void filesThatCannotBeWrittenLeadToSaveAsAndThenOnToLeaving() throws IOException {
        // No permission stops root, but a file in the place of the backup folder does.
        Files.writeString(WholeSave.backupOf(file), "");
        dialogs.file = file.resolveSibling("copy.inp");
        dialogs.answer = "Save Input";
        files.leave(() -> left.set(true));
        dialogs.answer = "Save As…";
        jobs.finish();
        assertThat(dialogs.questions).last().asString().contains("was not saved", "backup");
        assertThat(left).isTrue();
        assertThat(Formats.read(dialogs.file).model().nodes().get("n2").elevation())
                .isEqualTo(7);
    }

    private double groundLevel() {
        return model().nodes().get("n2").elevation();
    }

    @Test
    void saveAsStaysInTheActiveScenario() {
        project.apply("Add", new Edit.Add(Table.SCENARIOS, Scenario.of("later"), Edit.Add.LAST));
        project.activate("later");
        dialogs.file = file.resolveSibling("plan.inp");

        files.chooseAndSaveAs();
        jobs.finish();

        assertThat(project.file().getValue()).contains(dialogs.file);
        assertThat(project.scenario().getValue()).contains("later");
    }
}
