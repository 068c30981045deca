package org.waterloop.desktop.comparison;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Runs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.results.OutReader;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.results.RunCompanion;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;

/** The ways in which a user comes by a reference. */
final class References {
    private final OpenProject project;
    private final Outcome outcome;
    private final Jobs jobs;
    private final Dialogs dialogs;

    /** A run from a file, and why its companion was not used, if there was one. */
    private record Read(Runs.Named run, List<Problem> unused) {}

    References(OpenProject project, Outcome outcome, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.outcome = outcome;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    /** Under a name of its own, since the next run of a scenario takes the place of the last. */
    void keepPresent() {
        Runs runs = outcome.runs();
        outcome.situation().getValue().results().ifPresent(results -> {
            int number = 1;
            while (runs.find(Messages.get("comparison.kept", number)).isPresent()) {
                number++;
            }

            use(new Runs.Named(Messages.get("comparison.kept", number), results, outcome.knowsInput()));
        });
    }

    void takeFromFile() {
        Optional<Path> owner = project.file().getValue();
        Model present = project.model().getValue();
        List<Dialogs.FileKind> kinds =
                List.of(new Dialogs.FileKind(Messages.get("output.kind"), List.of("*.OUT", "*.out")));
        dialogs.chooseFileToOpen(Messages.get("comparison.fromFile.title"), owner.map(Path::getParent), kinds)
                .ifPresent(file -> jobs.start(new Job<Read>(
                        Messages.get("output.reading", Disk.nameOf(file)),
                        Job.Kind.CANCELLABLE,
                        progress -> read(file, present, progress),
                        read -> {
                            if (owner.equals(project.file().getValue())) {
                                use(read.run());
                                if (!read.unused().isEmpty()) {
                                    dialogs.showProblems(Messages.get("output.unused"), read.unused());
                                }
                            }
                        },
                        failure -> {
                            if (!(failure instanceof CancellationException)) {
                                dialogs.showFailure(Messages.get("output.failed", Disk.nameOf(file)), failure);
                            }
                        })));
    }

    private static Read read(Path file, Model present, Progress progress) {
        RunCompanion.Found found = RunCompanion.read(file, progress);
        Results results = found.run().map(RunArchive::results).orElseGet(() -> OutReader.read(file, present, progress));
        return new Read(new Runs.Named(Disk.nameOf(file), results, found.run().isPresent()), found.unused());
    }

    private void use(Runs.Named run) {
        outcome.runs().put(run);
        outcome.runs().compareWith(run.name());
    }

    /** Frees the memory of the reference. */
    void forget() {
        outcome.runs().reference().getValue().map(Runs.Named::name).ifPresent(outcome.runs()::remove);
    }
}
