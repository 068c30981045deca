package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.ProblemException;
import org.waterloop.workspace.Workspace;

/** Save Input and Reload: brings the window and the files together, and asks when both have changed. */
final class Saving {
    private final OpenProject project;
    private final FileWork work;
    private final Dialogs dialogs;
    private final Consumer<Runnable> saveElsewhereThen;

    Saving(OpenProject project, FileWork work, Dialogs dialogs, Consumer<Runnable> saveElsewhereThen) {
        this.saveElsewhereThen = saveElsewhereThen;
        this.project = project;
        this.work = work;
        this.dialogs = dialogs;
    }

    /** Goes on only if the files then hold the model. */
    void saveThen(Runnable next) {
        Workspace workspace = project.workspace().orElseThrow();
        write(
                workspace,
                () -> {
                    List<Path> changed = workspace.changedOnDisk();
                    if (changed.isEmpty()) {
                        workspace.saveInput();
                    }
                    return changed;
                },
                changed -> {
                    if (changed.isEmpty()) {
                        next.run();
                    } else {
                        settleClash(workspace, changed, next);
                    }
                },
                next);
    }

    private void settleClash(Workspace workspace, List<Path> changed, Runnable next) {
        switch (EditQuestions.clash(dialogs, workspace.file(), changed)) {
            case RELOAD -> reload();
            case OVERWRITE ->
                write(
                        workspace,
                        () -> {
                            workspace.overwriteInput();
                            return workspace;
                        },
                        saved -> next.run(),
                        next);
            case CANCEL -> {}
        }
    }

    /** Where the files cannot be written, a copy elsewhere will do to go on. */
    private <T> void write(Workspace workspace, Supplier<T> writing, Consumer<T> afterWriting, Runnable afterCopy) {
        String name = Disk.nameOf(workspace.file());
        work.run(Messages.get("project.saving", name), writing, afterWriting, failure -> {
            if (!(failure instanceof ProblemException refusal)) {
                dialogs.showFailure(Messages.get("project.saveFailed", name), failure);
            } else if (EditQuestions.saveElsewhere(dialogs, workspace.file(), refusal.problems())) {
                saveElsewhereThen.accept(afterCopy);
            }
        });
    }

    void reload() {
        Workspace workspace = project.workspace().orElseThrow();
        String name = Disk.nameOf(workspace.file());
        work.run(
                Messages.get("project.opening", name),
                Messages.get("project.reloadFailed", name),
                workspace::reload,
                misfits -> {
                    if (!misfits.isEmpty()) {
                        dialogs.showProblems(Messages.get("project.restoreIncomplete"), misfits);
                    }
                });
    }
}
