package org.waterloop.desktop.calculate;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Origin;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Pauses;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.SteeredRun;

/** Calculates the model as it is now, while the user can go on editing it. The run can pause, be steered, and go on. */
final class Calculation {
    private final OpenProject project;
    private final Outcome outcome;
    private final Clock clock;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Pause>> pause = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty momentOnly = new SimpleBooleanProperty(true);
    private final BooleanExpression paused =
            Bindings.createBooleanBinding(() -> pause.get().isPresent() && !running.get(), pause, running);
    private final BooleanExpression underWay = running.or(paused);
    private Pauses pauses = Pauses.NONE;
    private Runnable canceller = () -> {};
    private @Nullable Attempt attempt;
    private Optional<Outcome.Held> before = Optional.empty();

    Calculation(OpenProject project, Outcome outcome, Clock clock, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.outcome = outcome;
        this.clock = clock;
        this.jobs = jobs;
        this.dialogs = dialogs;
        project.onSwitch(this::drop);
        // Another scenario has results of its own.
        project.scenario().subscribe((earlier, now) -> pause.get().ifPresent(last -> drop()));
        momentOnly.subscribe((earlier, now) -> pause.get().ifPresent(this::show));
    }

    /** Whether a job is at work. */
    BooleanExpression isRunning() {
        return running;
    }

    BooleanExpression isPaused() {
        return paused;
    }

    BooleanExpression isUnderWay() {
        return underWay;
    }

    /** The last pause; it stays while the run is on its way to the next. */
    ObservableValue<Optional<Pause>> pause() {
        return pause;
    }

    /** Between two reporting times, the window shows either that moment or the results so far. */
    BooleanProperty momentOnly() {
        return momentOnly;
    }

    Pauses pauses() {
        return pauses;
    }

    void setPauses(Pauses wanted) {
        pauses = wanted;
    }

    void start() {
        start(Pauses.NONE);
    }

    void start(Pauses wanted) {
        begin(wanted, UnaryOperator.identity(), false);
    }

    /** From the results on show, at the clock's time. */
    void restart() {
        Situation shown = outcome.situation().getValue();
        begin(
                Pauses.NONE,
                simulation -> simulation.restartedFrom(shown.results().orElseThrow(), shown.time()),
                true);
    }

    private void begin(Pauses wanted, UnaryOperator<Simulation> preparation, boolean restarts) {
        outcome.endTrial();
        before = outcome.situation()
                .getValue()
                .results()
                .map(results -> new Outcome.Held(
                        results, outcome.statusLog(), outcome.origin().getValue()));
        pauses = wanted;
        attempt = new Attempt(
                project.check(),
                project.file().getValue().orElseThrow(),
                project.workspace().orElseThrow().files(),
                preparation,
                restarts);
        goOn();
    }

    void goOn() {
        Pauses wanted = pauses;
        work((current, progress) -> current.goOn(wanted, progress));
    }

    void step() {
        work((current, progress) -> current.goOn(Pauses.EACH_SOLUTION, progress));
    }

    void pauseNow() {
        Objects.requireNonNull(attempt).pauseNow();
    }

    /** Makes a change by hand, and solves the same time again. */
    void steer(Consumer<SteeredRun> change) {
        work((current, progress) -> current.steer(change));
    }

    /** Ends a paused run, whose results so far become the results. */
    void stop() {
        Pause last = pause.get().orElseThrow();
        pause.set(Optional.empty());
        keep(last.soFar(), true);
    }

    /** The results from before the run come back. */
    void cancel() {
        canceller.run();
        if (paused.get()) {
            abandon();
        }
    }

    private void drop() {
        pause.set(Optional.empty());
        canceller.run();
        forget();
    }

    private void abandon() {
        if (pause.get().isPresent()) {
            pause.set(Optional.empty());
            outcome.restore(before);
        }
        forget();
    }

    private void forget() {
        attempt = null;
        before = Optional.empty();
    }

    private void work(BiFunction<Attempt, Progress, Attempt.Stage> task) {
        Optional<String> scenario = project.scenario().getValue();
        Attempt current = Objects.requireNonNull(attempt);
        running.set(true);
        canceller = jobs.start(new Job<>(
                Messages.get("calculate.running"),
                Job.Kind.CANCELLABLE,
                progress -> task.apply(current, progress),
                stage -> arrive(stage, scenario),
                this::fail));
    }

    private void arrive(Attempt.Stage stage, Optional<String> scenario) {
        if (stage instanceof Attempt.Paused
                && !scenario.equals(project.scenario().getValue())) {
            running.set(false);
            forget();
            return;
        }
        pause.set(stage instanceof Attempt.Paused at ? Optional.of(at.pause()) : Optional.empty());
        running.set(false);
        pause.get().ifPresent(this::show);
        if (stage instanceof Attempt.Paused at && !at.refusals().isEmpty()) {
            dialogs.showProblems(Messages.get("calculate.refused"), at.refusals());
        } else if (stage instanceof Attempt.Finished finished) {
            keep(finished.results(), false);
            if (!finished.unwritten().isEmpty()) {
                dialogs.showProblems(Messages.get("calculate.unwritten"), finished.unwritten());
            }
        }
    }

    private void show(Pause at) {
        Results shown = at.isBetweenReports() && momentOnly.get() ? at.present() : at.soFar();
        outcome.restore(Optional.of(new Outcome.Held(shown, new StatusLog(shown.model()), Origin.PAUSED)));
        clock.set(at.now().time());
    }

    private void keep(Results results, boolean stopped) {
        Attempt ended = Objects.requireNonNull(attempt);
        forget();
        outcome.show(new Outcome.Held(results, ended.log(), ended.origin(stopped)));
    }

    private void fail(Throwable failure) {
        running.set(false);
        abandon();
        if (failure instanceof ProblemException) {
            outcome.pointAtErrors();
        }
        if (!(failure instanceof CancellationException)) {
            dialogs.showFailure(Messages.get("calculate.failed"), failure);
        }
    }
}
