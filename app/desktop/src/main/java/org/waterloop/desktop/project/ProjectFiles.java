package org.waterloop.desktop.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanExpression;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.TypedText;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.Copy;
import org.waterloop.formats.ModelFormat;
import org.waterloop.formats.aleid.MemberList;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Problem;
import org.waterloop.workspace.Recovery;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

/** Opens, saves and leaves projects in the background, and asks whenever edits are at stake. */
public final class ProjectFiles {
    private final OpenProject project;
    private final UserHome home;
    private final Dialogs dialogs;
    private final FileWork work;
    private final Saving saving;
    private final RecentProjects recent;
    private final SavingAs savingAs;
    private final LastScenario lastScenario;

    private record Opened(Workspace workspace, Optional<String> scenario) {}

    public ProjectFiles(OpenProject project, UserHome home, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.home = home;
        this.dialogs = dialogs;
        this.work = new FileWork(project, jobs, dialogs);
        this.saving = new Saving(project, work, dialogs, this::chooseCopy);
        this.recent = new RecentProjects(home.settings(), jobs);
        this.savingAs = new SavingAs(project, home, work, recent, dialogs);
        this.lastScenario = new LastScenario(project, home, jobs);
    }

    public BooleanExpression isIdle() {
        return work.isIdle();
    }

    SampleCopies samples() {
        return new SampleCopies(home, work, dialogs, this::open);
    }

    RecentProjects recent() {
        return recent;
    }

    void chooseAndCreate() {
        dialogs.chooseFileToSave(
                        Messages.get("project.newTitle"), folderToWriteIn(), "", ProjectKinds.eachFormat(".PRO"))
                .ifPresent(file -> afterSettlingEdits(
                        () -> openBy(file, "project.newFailed", () -> Workspace.create(file, home))));
    }

    /** An ALEID project first shows its members. */
    void chooseAndOpen() {
        List<Dialogs.FileKind> kinds =
                List.of(ProjectKinds.anyFormat(), new Dialogs.FileKind(Messages.get("project.allFiles"), List.of("*")));
        dialogs.chooseFileToOpen(Messages.get("project.openTitle"), folder(), kinds)
                .ifPresent(file -> {
                    if (ProjectKinds.isPro(file)) {
                        work.run(
                                Messages.get("project.opening", Disk.nameOf(file)),
                                Messages.get("project.openFailed", Disk.nameOf(file)),
                                () -> MemberList.of(file.toAbsolutePath()),
                                this::chooseMembers);
                    } else {
                        open(file);
                    }
                });
    }

    private void chooseMembers(MemberList list) {
        MemberChoice choice = new MemberChoice(list);
        if (!dialogs.fillIn(
                Messages.get("project.openTitle"),
                () -> new MembersView(choice),
                choice.action(),
                choice.isAllowed())) {
            return;
        }
        if (!choice.isChanged()) {
            open(list.file());
            return;
        }
        Supplier<Copy> changed = choice.result();
        Runnable write = () -> openBy(list.file(), "project.openFailed", () -> Workspace.write(changed.get(), home));
        afterSettlingEdits(isOpen(list.file()) && choice.keepsName() ? () -> closeThen(write) : write);
    }

    /** Save As goes on only if this agrees, which may show the user what a conversion changes. */
    public void reviewCopiesBy(Predicate<Copy> reviewer) {
        savingAs.reviewBy(reviewer);
    }

    public void chooseAndSaveAs() {
        afterSettlingTyped(() -> chooseCopy(() -> {}));
    }

    private void chooseCopy(Runnable next) {
        Path present = project.file().getValue().orElseThrow();
        dialogs.chooseFileToSave(
                        Messages.get("project.saveAsTitle"),
                        folderToWriteIn(),
                        Disk.nameOf(present),
                        ProjectKinds.eachFormat(Disk.nameOf(present)))
                .ifPresent(file -> {
                    if (isOpen(file)) {
                        saving.saveThen(next);
                    } else {
                        savingAs.saveThen(file, next);
                    }
                });
    }

    /** Asks, if the copy would replace other files than the one that the user chose. */
    public static boolean mayReplace(Dialogs dialogs, Copy copy) {
        return EditQuestions.mayReplace(dialogs, copy.file(), copy.replaced());
    }

    private Optional<Path> folder() {
        return project.file()
                .getValue()
                .or(() -> recent.files().getValue().stream().findFirst())
                .map(Path::getParent);
    }

    private Optional<Path> folderToWriteIn() {
        return folder().filter(Files::isWritable).or(() -> Optional.of(Path.of(System.getProperty("user.home"))));
    }

    /** The present project stays, with its edits, if the other cannot be opened. */
    public void open(Path file) {
        open(file, () -> {});
    }

    /** The action follows once the project is shown, and not at all if it is not. */
    public void open(Path file, Runnable then) {
        String failure = Messages.get("project.openFailed", Disk.nameOf(file));
        if (!Files.isRegularFile(file)) {
            recent.remove(file);
            dialogs.showProblems(failure, List.of(Problem.error(Messages.get("project.noSuchFile"), file)));
            return;
        }
        afterSettlingTyped(() -> {
            if (isOpen(file)) {
                // Its edits stay in the store, and are offered for the files as they are now.
                project.switchTo(null);
            }
            afterSettlingSteps(() -> openBy(file, "project.openFailed", () -> Workspace.open(file, home), then));
        });
    }

    private void openBy(Path file, String failureKey, Supplier<Workspace> opening) {
        openBy(file, failureKey, opening, () -> {});
    }

    private void openBy(Path file, String failureKey, Supplier<Workspace> opening, Runnable then) {
        work.run(
                Messages.get("project.opening", Disk.nameOf(file)),
                Messages.get(failureKey, Disk.nameOf(file)),
                () -> {
                    Workspace workspace = opening.get();
                    return new Opened(workspace, lastScenario.of(workspace.file()));
                },
                opened -> closeThen(() -> {
                    adopt(opened.workspace(), opened.scenario());
                    then.run();
                }));
    }

    /** Of all the files of a project, dropped together, the .PRO, .inp or .tdh is meant. */
    void openDropped(List<Path> files) {
        files.stream()
                .min(Comparator.comparing(
                        file -> ModelFormat.byEnding(Disk.nameOf(file)).isEmpty()))
                .filter(file -> isIdle().get())
                .ifPresent(this::open);
    }

    /** For files from the system, which may come while the window is starting or saving. */
    public void openSent(List<Path> files) {
        work.whenIdle(() -> {
            if (files.stream().noneMatch(this::isOpen)) {
                openDropped(files);
            }
        });
    }

    /** Opens a project that was left with unsaved edits, if there is one. */
    public void openAbandoned() {
        work.run(
                Messages.get("project.starting"),
                Messages.get("project.restoreFailed"),
                () -> home.projectsWithUnsavedEdits().stream().findFirst(),
                file -> file.ifPresent(this::open));
    }

    void save() {
        saving.saveThen(() -> {});
    }

    void reload() {
        saving.reload();
    }

    /** Closes the project and then runs the action, unless the user wants to stay. */
    void leave(Runnable action) {
        afterSettlingEdits(() -> closeThen(action));
    }

    private void adopt(Workspace opened, Optional<String> scenario) {
        project.switchTo(opened);
        lastScenario.activateIfThere(scenario);
        recent.add(opened.file());
        opened.recovery().ifPresent(edits -> offer(opened, edits, scenario));
    }

    private void offer(Workspace opened, Recovery recovery, Optional<String> scenario) {
        boolean restore = EditQuestions.restore(dialogs, Disk.nameOf(opened.file()), recovery);
        work.run(
                Messages.get("project.opening", Disk.nameOf(opened.file())),
                Messages.get("project.restoreFailed"),
                () -> {
                    if (restore) {
                        return opened.recover();
                    }
                    opened.discardRecovery();
                    return List.<Problem>of();
                },
                problems -> {
                    // The restored edits may be what makes the scenario.
                    lastScenario.activateIfThere(scenario);
                    if (!problems.isEmpty()) {
                        dialogs.showProblems(Messages.get("project.restoreIncomplete"), problems);
                    }
                });
    }

    private void afterSettlingEdits(Runnable next) {
        afterSettlingTyped(() -> afterSettlingSteps(next));
    }

    /** Asks about text that was typed but not applied. Text that cannot be applied keeps the user in its editor. */
    public void afterSettlingTyped(Runnable next) {
        if (unapplied().isEmpty()) {
            next.run();
            return;
        }
        switch (EditQuestions.leaveTyped(dialogs, unapplied())) {
            case SAVE -> {
                project.typedTexts().forEach(TypedText::apply);
                if (unapplied().isEmpty()) {
                    next.run();
                }
            }
            case DISCARD -> next.run();
            case STAY -> {}
        }
    }

    private List<String> unapplied() {
        return project.typedTexts().stream()
                .flatMap(text -> text.unapplied().stream())
                .toList();
    }

    /** Edits that the user lets go are only thrown away by {@link #closeThen}, when the project really is left. */
    private void afterSettlingSteps(Runnable next) {
        int unsaved = project.history().getValue().unsavedEdits();
        if (unsaved == 0) {
            next.run();
            return;
        }
        switch (EditQuestions.leave(
                dialogs, Disk.nameOf(project.workspace().orElseThrow().file()), unsaved)) {
            case SAVE -> saving.saveThen(next);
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
        work.run(
                Messages.get("project.closing", Disk.nameOf(workspace.file())),
                workspace::discardEdits,
                model -> close.run(),
                failure -> close.run());
    }

    private boolean isOpen(Path file) {
        try {
            return project.workspace().isPresent()
                    && Files.isSameFile(project.workspace().get().file(), file);
        } catch (IOException presentFileIsGone) {
            return false;
        }
    }
}
