package org.waterloop.desktop.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.results.SavedRun;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Shows a results file on its project: the one beside it, or else the one that is open. */
public final class OutputFeature {
    private final OpenProject project;
    private final ProjectFiles files;
    private final Outcome outcome;
    private final Jobs jobs;
    private final Dialogs dialogs;

    private OutputFeature(OpenProject project, ProjectFiles files, Outcome outcome, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.files = files;
        this.outcome = outcome;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    public static void install(
            Commands commands, OpenProject project, ProjectFiles files, Outcome outcome, Jobs jobs, Dialogs dialogs) {
        commands.add(new Command(
                        "output.open",
                        MainMenu.FILE,
                        115,
                        new OutputFeature(project, files, outcome, jobs, dialogs)::choose)
                .enabledWhen(files.isIdle()));
    }

    private void choose() {
        List<Dialogs.FileKind> kinds =
                List.of(new Dialogs.FileKind(Messages.get("output.kind"), List.of("*.OUT", "*.out")));
        dialogs.chooseFileToOpen(
                        Messages.get("output.title"), project.file().getValue().map(Path::getParent), kinds)
                .ifPresent(file -> jobs.start(new Job<>(
                        "",
                        Job.Kind.QUIET,
                        progress -> SavedRun.modelOf(file),
                        model -> showOn(model, file),
                        failure -> fail(file, failure))));
    }

    private void showOn(Optional<Path> beside, Path file) {
        Optional<Path> open = project.file().getValue();
        if (beside.isPresent() && !open.map(Path::toAbsolutePath).equals(beside.map(Path::toAbsolutePath))) {
            files.open(beside.get(), () -> load(file));
        } else if (open.isPresent()) {
            load(file);
        } else {
            fail(file, new ProblemException(Problem.error(Messages.get("output.noModel"))));
        }
    }

    private void load(Path file) {
        Model model = project.model().getValue();
        Optional<Path> owner = project.file().getValue();
        jobs.start(new Job<>(
                Messages.get("output.reading", Disk.nameOf(file)),
                Job.Kind.CANCELLABLE,
                progress -> SavedRun.read(file, model, progress),
                results -> {
                    if (owner.equals(project.file().getValue())) {
                        outcome.showLoaded(results);
                    }
                },
                failure -> fail(file, failure)));
    }

    private void fail(Path file, Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            dialogs.showFailure(Messages.get("output.failed", Disk.nameOf(file)), failure);
        }
    }
}
