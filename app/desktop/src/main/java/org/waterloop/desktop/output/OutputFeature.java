package org.waterloop.desktop.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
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
import org.waterloop.formats.Formats;
import org.waterloop.formats.results.OutReader;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.results.RunCompanion;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.simulation.Progress;
import org.waterloop.workspace.UserHome;

/**
 * Shows a results file on the model that its companion holds. One without a companion is shown on the project beside
 * it, or else on the one that is open.
 */
public final class OutputFeature {
    private final OpenProject project;
    private final ProjectFiles files;
    private final UserHome home;
    private final Outcome outcome;
    private final Jobs jobs;
    private final Dialogs dialogs;

    /**
     * What was found for a results file.
     *
     * @param project the one to show it on; empty for the one that is open
     * @param fitting the scenarios of that project, or its base, whose model the run is of
     */
    private record Opening(
            RunCompanion.Found companion, Optional<Path> project, boolean isCopy, List<Optional<String>> fitting) {}

    private OutputFeature(
            OpenProject project, ProjectFiles files, UserHome home, Outcome outcome, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.files = files;
        this.home = home;
        this.outcome = outcome;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    public static void install(
            Commands commands,
            OpenProject project,
            ProjectFiles files,
            UserHome home,
            Outcome outcome,
            Jobs jobs,
            Dialogs dialogs) {
        commands.add(new Command(
                        "output.open",
                        MainMenu.FILE,
                        115,
                        new OutputFeature(project, files, home, outcome, jobs, dialogs)::choose)
                .enabledWhen(files.isIdle()));
    }

    private void choose() {
        List<Dialogs.FileKind> kinds =
                List.of(new Dialogs.FileKind(Messages.get("output.kind"), List.of("*.OUT", "*.out")));
        dialogs.chooseFileToOpen(
                        Messages.get("output.title"), project.file().getValue().map(Path::getParent), kinds)
                .ifPresent(this::open);
    }

    private void open(Path file) {
        Model present = project.whole().getValue();
        Optional<Path> owner = project.file().getValue().map(Path::toAbsolutePath);
        jobs.start(new Job<>(
                Messages.get("output.reading", Disk.nameOf(file)),
                Job.Kind.CANCELLABLE,
                progress -> find(file, present, owner, progress),
                opening -> show(file, opening),
                failure -> fail(file, failure)));
    }

    private Opening find(Path file, Model present, Optional<Path> owner, Progress progress) {
        Optional<Path> beside = OutReader.modelOf(file);
        RunCompanion.Found companion = RunCompanion.read(file, progress);
        RunArchive run = companion.run().orElse(null);
        if (run == null) {
            return new Opening(companion, beside, false, List.of());
        }
        List<Optional<String>> here = RunProject.scenariosFitting(present, run);
        if (!here.isEmpty()) {
            return new Opening(companion, Optional.empty(), false, here);
        }
        // If the project beside it is the open one, it has edits that the run has not.
        List<Optional<String>> there = beside.filter(model -> !owner.equals(Optional.of(model.toAbsolutePath())))
                .map(model -> RunProject.scenariosFitting(Formats.read(model).model(), run))
                .orElse(List.of());
        return there.isEmpty()
                ? new Opening(
                        companion, Optional.of(RunProject.copy(Endings.without(file), run, home)), true, List.of())
                : new Opening(companion, beside, false, there);
    }

    private void goToOneOf(List<Optional<String>> scenarios) {
        if (!scenarios.contains(project.scenario().getValue())) {
            scenarios.stream()
                    .filter(name -> name.map(project.whole().getValue().all(Table.SCENARIOS)::has)
                            .orElse(true))
                    .findFirst()
                    .ifPresent(name -> project.activate(name.orElse(null)));
        }
    }

    private boolean isOpen(Path model) {
        return project.file().getValue().map(Path::toAbsolutePath).equals(Optional.of(model.toAbsolutePath()));
    }

    private void show(Path file, Opening opening) {
        Runnable showResults = () -> opening.companion()
                .run()
                .ifPresentOrElse(
                        run -> {
                            goToOneOf(opening.fitting());
                            outcome.showLoaded(run.results(), run.log());
                            if (opening.isCopy()) {
                                dialogs.showProblems(
                                        Messages.get("output.copyTitle"),
                                        List.of(Problem.notice("{0}", Messages.get("output.copy", run.modelName()))));
                            }
                        },
                        () -> load(file, opening.companion().unused()));
        Optional<Path> other = opening.project().filter(model -> opening.isCopy() || !isOpen(model));
        if (other.isPresent()) {
            files.open(other.get(), showResults);
        } else if (project.file().getValue().isPresent()) {
            showResults.run();
        } else {
            fail(
                    file,
                    new ProblemException(Stream.concat(
                                    opening.companion().unused().stream(),
                                    Stream.of(Problem.error(Messages.get("output.noModel"))))
                            .toList()));
        }
    }

    private void load(Path file, List<Problem> unused) {
        if (!unused.isEmpty()) {
            dialogs.showProblems(Messages.get("output.unused"), unused);
        }
        Model model = project.model().getValue();
        jobs.start(new Job<>(
                Messages.get("output.reading", Disk.nameOf(file)),
                Job.Kind.CANCELLABLE,
                progress -> OutReader.read(file, model, progress),
                project.whileOpen(outcome::showBare),
                failure -> fail(file, failure)));
    }

    private void fail(Path file, Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            dialogs.showFailure(Messages.get("output.failed", Disk.nameOf(file)), failure);
        }
    }
}
