package org.waterloop.desktop.calculate;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.InputCheck;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.results.NamedFiles;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.results.Runner;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

/** Calculates the model as it is now, while the user can go on editing it. */
final class Calculation {
    private final OpenProject project;
    private final Outcome outcome;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final BooleanProperty running = new SimpleBooleanProperty();
    private Runnable canceller = () -> {};

    /** A file that cannot be written does not cost the results. */
    private record Finished(Results results, StatusLog log, List<Problem> unwritten) {}

    Calculation(OpenProject project, Outcome outcome, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.outcome = outcome;
        this.jobs = jobs;
        this.dialogs = dialogs;
        project.onSwitch(this::cancel);
    }

    BooleanExpression isRunning() {
        return running;
    }

    void start() {
        InputCheck input = project.check();
        Path file = project.file().getValue().orElseThrow();
        List<Path> members = project.workspace().orElseThrow().files();
        running.set(true);
        canceller = jobs.start(new Job<>(
                Messages.get("calculate.running"),
                Job.Kind.CANCELLABLE,
                progress -> {
                    // What is left of a file with unreadable lines may be a valid model, but it is not the user's.
                    ProblemException.throwIfErrors(input.problems());
                    OutputFiles outputs = new OutputFiles(members);
                    NamedFiles named = new NamedFiles(input.edited(), file, outputs);
                    Results results = named.followAlways(new Runner(Simulation.of(input.edited()), file, outputs))
                            .run(progress);
                    return new Finished(results, named.log(), named.write(results));
                },
                this::finish,
                this::fail));
    }

    void cancel() {
        canceller.run();
    }

    private void finish(Finished finished) {
        running.set(false);
        outcome.show(finished.results(), finished.log());
        if (!finished.unwritten().isEmpty()) {
            dialogs.showProblems(Messages.get("calculate.unwritten"), finished.unwritten());
        }
    }

    private void fail(Throwable failure) {
        running.set(false);
        if (failure instanceof ProblemException) {
            outcome.pointAtErrors();
        }
        if (!(failure instanceof CancellationException)) {
            dialogs.showFailure(Messages.get("calculate.failed"), failure);
        }
    }
}
