package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.Copy;
import org.waterloop.formats.ModelFormat;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

/** Save As: the edits go with the copy, and the original stays as it was last saved. */
final class SavingAs {
    private final OpenProject project;
    private final UserHome home;
    private final FileWork work;
    private final RecentProjects recent;
    private final Dialogs dialogs;
    private Predicate<Copy> review = copy -> true;

    SavingAs(OpenProject project, UserHome home, FileWork work, RecentProjects recent, Dialogs dialogs) {
        this.project = project;
        this.home = home;
        this.work = work;
        this.recent = recent;
        this.dialogs = dialogs;
    }

    void reviewBy(Predicate<Copy> reviewer) {
        review = reviewer;
    }

    /** Goes on only if the copy was written. */
    void saveThen(Path file, Runnable next) {
        Workspace original = project.workspace().orElseThrow();
        String title = Messages.get("project.saving", Disk.nameOf(file));
        String failed = Messages.get("project.saveFailed", Disk.nameOf(file));
        work.prepare(title, failed, () -> original.copyAs(file), copy -> {
            if (review.test(copy) && EditQuestions.mayReplace(dialogs, copy.file(), copy.replaced())) {
                work.run(title, failed, () -> Workspace.write(copy, home), written -> {
                    goOnIn(written, original.file());
                    leave(original, written.file(), next);
                });
            }
        });
    }

    /** In the same format the results and all views stay. Another format may have other names and other editors. */
    private void goOnIn(Workspace copy, Path original) {
        if (ModelFormat.byEnding(Disk.nameOf(original)).equals(ModelFormat.byEnding(Disk.nameOf(copy.file())))) {
            project.moveTo(copy);
        } else {
            Optional<String> scenario = project.scenario().getValue();
            project.replaceBy(copy);
            scenario.filter(copy.model().all(Table.SCENARIOS)::has).ifPresent(project::activate);
        }
        recent.add(copy.file());
    }

    private void leave(Workspace original, Path copy, Runnable next) {
        work.run(
                Messages.get("project.saving", Disk.nameOf(copy)),
                () -> {
                    try (original) {
                        original.discardEdits();
                    } catch (ProblemException stuck) {
                        // The edits are offered again next time: no reason to keep the user here.
                    }
                    home.keptFor(original.file()).copyTo(home.keptFor(copy));
                    return copy;
                },
                done -> next.run(),
                failure -> dialogs.showFailure(Messages.get("runs.notCopied"), failure));
    }
}
