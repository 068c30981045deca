package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.h2.store.fs.FileUtils;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.model.check.Validation;
import org.waterloop.model.edit.Edit;

class EditPropertiesTest {
    private enum Move {
        EDIT,
        UNDO,
        REDO,
        SAVE,
        REOPEN
    }

    private Path folder;
    private Workspace workspace;

    @BeforeTry
    void open() throws IOException {
        folder = Files.createTempDirectory("waterloop");
        workspace = Workspace.open(Projects.copyOfTutorial(folder), new UserHome(folder.resolve("home")));
    }

    @AfterTry
    void close() {
        workspace.close();
        FileUtils.deleteRecursive(folder.toString(), false);
    }

    private void reopenAndRecover() {
        Model before = workspace.model();
        workspace.close();
        workspace = Workspace.open(workspace.file(), new UserHome(folder.resolve("home")));
        assertThat(workspace.recover()).isEmpty();
        assertThat(workspace.model()).isEqualTo(before);
    }

    @Property(tries = 40, seed = "2000")
    @StatisticsReport(onFailureOnly = true)
    void anyEditsAreRecoveredAndUndoneOneByOne(@ForAll @Size(max = 40) List<Long> seeds) {
        List<Model> models = new ArrayList<>(List.of(workspace.model()));
        for (long seed : seeds) {
            Edit edit = new AnyEdit(seed).on(workspace.model());
            try {
                workspace.apply("step", edit);
            } catch (ProblemException refused) {
                assertThat(workspace.model()).isSameAs(models.get(models.size() - 1));
            }
            if (workspace.unsavedEdits() == models.size()) {
                models.add(workspace.model());
                Statistics.collect(edit.getClass());
            }
        }
        reopenAndRecover();
        for (int index = models.size() - 2; index >= 0; index--) {
            assertThat(workspace.undo()).isEqualTo(models.get(index));
        }
        models.stream().skip(1).forEach(model -> assertThat(workspace.redo()).isEqualTo(model));
        if (models.size() > 1) {
            Statistics.coverage(seen -> EntryText.recordsOf(Edit.class)
                    .forEach(kind -> seen.check(kind).count(count -> count > 0)));
        }
    }

    /** The reference is a plain list of whole models with a place in it. */
    @Property(tries = 25, seed = "2001")
    void historyHoldsThroughAnyOrderOfSavingAndReopening(@ForAll @Size(max = 25) List<Move> moves) {
        List<Model> models = new ArrayList<>(List.of(workspace.model()));
        Model saved = workspace.model();
        int place = 0;
        int edits = 0;
        for (Move move : moves) {
            switch (move) {
                case EDIT -> {
                    edits++;
                    Edit edit = Projects.length("L" + (1 + edits % 3), 1000 + edits);
                    workspace.apply("step", edit);
                    models.subList(place + 1, models.size()).clear();
                    models.add(edit.applyTo(models.get(place++)));
                }
                case UNDO -> {
                    workspace.undo();
                    place = Math.max(0, place - 1);
                }
                case REDO -> {
                    workspace.redo();
                    place = Math.min(models.size() - 1, place + 1);
                }
                case SAVE -> {
                    workspace.saveInput();
                    saved = models.get(place);
                }
                case REOPEN -> {
                    reopenAndRecover();
                    if (saved.equals(models.get(place))) {
                        models = new ArrayList<>(List.of(saved));
                        place = 0;
                    }
                }
            }
            assertThat(workspace.model()).isEqualTo(models.get(place));
            assertThat(workspace.unsavedEdits() == 0).isEqualTo(saved.equals(models.get(place)));
            assertThat(Formats.read(workspace.file()).model()).isEqualTo(saved);
        }
    }

    @Property(tries = 60, seed = "2002")
    void validatingOnlyWhatChangedFindsAllThatAWholeValidationDoes(@ForAll @Size(max = 30) List<Long> seeds) {
        List<Model> models = new ArrayList<>(List.of(workspace.model()));
        for (long seed : seeds) {
            Model last = models.get(models.size() - 1);
            Model earlier = models.get(Math.floorMod(seed, models.size()));
            try {
                models.add(new AnyEdit(seed).on(last).applyTo(last));
            } catch (ProblemException refused) {
                continue;
            }
            Model edited = models.get(models.size() - 1);
            assertThat(Validation.after(earlier, Validation.of(earlier), edited))
                    .isEqualTo(Validation.of(edited));
        }
    }
}
