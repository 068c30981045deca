package org.waterloop.desktop.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Problem;
import org.waterloop.workspace.Recovery;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

/** Opens, saves and leaves projects in the background, and asks whenever edits are at stake. */
public final class ProjectFiles {
    private final OpenProject project;
    private final UserHome home;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final BooleanProperty idle = new SimpleBooleanProperty(true);

    public ProjectFiles(OpenProject project, UserHome home, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.home = home;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    BooleanExpression isIdle() {
        return idle;
    }

    void chooseAndCreate() {
        List<Dialogs.FileKind> kinds = List.of(
                new Dialogs.FileKind(Messages.get("project.aleidFiles"), List.of("*.PRO", "*.pro")),
                new Dialogs.FileKind(Messages.get("project.epanetFiles"), List.of("*.inp", "*.INP")));
        dialogs.chooseFileToSave(
                        Messages.get("project.newTitle"),
                        project.file().getValue().map(Path::getParent),
                        "",
                        kinds)
                .ifPresent(file -> afterSettlingEdits(() -> run(
                        Messages.get("project.opening", nameOf(file)),
                        Messages.get("project.newFailed", nameOf(file)),
                        () -> Workspace.create(file, home),
                        created -> closeThen(() -> adopt(created)))));
    }

    void chooseAndOpen() {
        List<Dialogs.FileKind> kinds = List.of(
                new Dialogs.FileKind(Messages.get("project.networkFiles"), List.of("*.PRO", "*.pro", "*.inp", "*.INP")),
                new Dialogs.FileKind(Messages.get("project.allFiles"), List.of("*")));
        dialogs.chooseFileToOpen(
                        Messages.get("project.openTitle"),
                        project.file()
                                .getValue()
                                .map(file -> file.toAbsolutePath().getParent()),
                        kinds)
                .ifPresent(this::open);
    }

    /** The present project stays, with its edits, if the other cannot be opened. */
    public void open(Path file) {
        String failure = Messages.get("project.openFailed", nameOf(file));
        if (!Files.isRegularFile(file)) {
            dialogs.showProblems(failure, List.of(Problem.error(Messages.get("project.noSuchFile"), file)));
            return;
        }
        if (isOpen(file)) {
            // Its edits stay in the store, and are offered for the files as they are now.
            project.switchTo(null);
        }
        afterSettlingEdits(() -> run(
                Messages.get("project.opening", nameOf(file)),
                failure,
                () -> Workspace.open(file, home),
                opened -> closeThen(() -> adopt(opened))));
    }

    /** Opens a project that was left with unsaved edits, if there is one. */
    public void openAbandoned() {
        run(
                Messages.get("project.starting"),
                Messages.get("project.restoreFailed"),
                () -> home.projectsWithUnsavedEdits().stream().findFirst(),
                file -> file.ifPresent(this::open));
    }

    void save() {
        saveThen(() -> {});
    }

    /** Closes the project and then runs the action, unless the user wants to stay. */
    void leave(Runnable action) {
        afterSettlingEdits(() -> closeThen(action));
    }

    private void adopt(Workspace opened) {
        project.switchTo(opened);
        opened.recovery().ifPresent(edits -> offer(opened, edits));
    }

    private void offer(Workspace opened, Recovery recovery) {
        boolean restore = EditQuestions.restore(dialogs, nameOf(opened.file()), recovery);
        run(
                Messages.get("project.opening", nameOf(opened.file())),
                Messages.get("project.restoreFailed"),
                () -> {
                    if (restore) {
                        return opened.recover();
                    }
                    opened.discardRecovery();
                    return List.<Problem>of();
                },
                problems -> {
                    if (!problems.isEmpty()) {
                        dialogs.showProblems(Messages.get("project.restoreIncomplete"), problems);
                    }
                });
    }

    /** Edits that the user lets go are only thrown away by {@link #closeThen}, when the project really is left. */
    private void afterSettlingEdits(Runnable next) {
        int unsaved = project.history().getValue().unsavedEdits();
        if (unsaved == 0) {
            next.run();
            return;
        }
        switch (EditQuestions.leave(
                dialogs, nameOf(project.workspace().orElseThrow().file()), unsaved)) {
            case SAVE -> saveThen(next);
            case DISCARD -> next.run();
            case STAY -> {}
        }
    }

    private void closeThen(Runnable next) {
        Runnable close = () -> {
            project.switchTo(null);
            next.run();
        };
        if (project.history().getValue().unsavedEdits() == 0) {
            close.run();
            return;
        }
        Workspace workspace = project.workspace().orElseThrow();
        // If the edits cannot be thrown away, they are offered again next time: no reason to keep the user here.
        run(
                Messages.get("project.closing", nameOf(workspace.file())),
                workspace::discardEdits,
                model -> close.run(),
                failure -> close.run());
    }

    private void saveThen(Runnable next) {
        Workspace workspace = project.workspace().orElseThrow();
        String name = nameOf(workspace.file());
        run(
                Messages.get("project.saving", name),
                Messages.get("project.saveFailed", name),
                () -> {
                    workspace.saveInput();
                    return workspace;
                },
                saved -> next.run());
    }

    private <T> void run(String title, String failureHeading, Supplier<T> work, Consumer<T> next) {
        run(title, work, next, failure -> dialogs.showFailure(failureHeading, failure));
    }

    private <T> void run(String title, Supplier<T> work, Consumer<T> next, Consumer<Throwable> onFailure) {
        idle.set(false);
        project.lock();
        Runnable release = () -> {
            project.unlock();
            idle.set(true);
        };
        jobs.start(new Job<>(
                title,
                Job.Kind.AWAITED,
                progress -> work.get(),
                result -> {
                    release.run();
                    next.accept(result);
                },
                failure -> {
                    release.run();
                    onFailure.accept(failure);
                }));
    }

    private boolean isOpen(Path file) {
        try {
            return project.workspace().isPresent()
                    && Files.isSameFile(project.workspace().get().file(), file);
        } catch (IOException presentFileIsGone) {
            return false;
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(Objects.requireNonNullElse(file.getFileName(), file));
    }
}
