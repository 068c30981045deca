package org.waterloop.desktop.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.InputCheck;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;
import org.waterloop.workspace.UserHome;

/** The state of a study's tab: its form, its run, and what the last run found. */
public final class StudyModel<R> {
    private final Study<R> study;
    private final OpenProject project;
    private final Selection selection;
    private final Jobs jobs;
    private final StudyForm form;
    private final ObjectProperty<Optional<R>> answer = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Findings> findings = new SimpleObjectProperty<>();
    private final ObjectProperty<ResultTable<?>> table = new SimpleObjectProperty<>(ResultTable.NONE);
    private final ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(Overlay.NONE);
    private final StringProperty note = new SimpleStringProperty("");
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final StringProperty pace = new SimpleStringProperty("");
    private Consumer<R> onFinished = found -> {};
    private Runnable canceller = () -> {};
    private @Nullable Request answered;
    private Map<String, Object> answeredValues = Map.of();
    private Optional<String> answeredScenario = Optional.empty();
    private int tablePlace;

    /** Counts the runs, so that one that was given up cannot end the next. */
    private int run;

    private record Finished<R>(R answer, Findings findings) {}

    public StudyModel(Study<R> study, OpenProject project, Selection selection, UserHome home, Jobs jobs) {
        this.study = study;
        this.project = project;
        this.selection = selection;
        this.jobs = jobs;
        form = new StudyForm(study, project, home);
        project.model().subscribe((before, now) -> compare());
        project.scenario().subscribe((before, now) -> compare());
        form.fields().forEach(field -> field.value().subscribe((before, now) -> compare()));
        project.onSwitch(this::clear);
        clear();
    }

    String title() {
        return Messages.get(study.key() + ".title");
    }

    @SuppressWarnings("unchecked") // Each field was made from the setting of its key.
    public <V> FormField<V> field(Setting<V> setting) {
        return (FormField<V>) form.fields().stream()
                .filter(field -> field.setting().key().equals(setting.key()))
                .findFirst()
                .orElseThrow();
    }

    /** Of the last run that gave one. */
    public ObservableValue<Optional<R>> answer() {
        return answer;
    }

    /** The scenario that was active when the answer was asked for; empty for the base. */
    public Optional<String> scenario() {
        return answeredScenario;
    }

    /** Without an answer, the verdict says what to do or what went wrong. */
    public ObservableValue<Findings> findings() {
        return findings;
    }

    /** The one of the findings that shows. */
    public ObservableValue<ResultTable<?>> table() {
        return table;
    }

    /** The colours for the map: those of the table, until {@link #colour} gives others. */
    public ObservableValue<Overlay> overlay() {
        return overlay;
    }

    /** Says why the findings are not those of the present scenario, model and settings; empty if they are. */
    public ObservableValue<String> note() {
        return note;
    }

    /** What Run would ask now. */
    public Request request() {
        return form.request(selection.elements().getValue());
    }

    public BooleanExpression isRunning() {
        return running;
    }

    /** The listener hears of each run that ends with an answer. */
    public void whenFinished(Consumer<R> listener) {
        onFinished = listener;
    }

    public void run() {
        runWith(UnaryOperator.identity());
    }

    /** Runs with another value for one setting. The form, and what is remembered of it, stay as they are. */
    public <V> void runOnceWith(Setting<V> setting, V value) {
        runWith(request -> request.with(setting, value));
    }

    private void runWith(UnaryOperator<Request> change) {
        if (running.get()) {
            return;
        }
        Optional<String> refusal = form.refusal();
        if (refusal.isPresent()) {
            refuse(Messages.get("study.failed", refusal.get()));
            return;
        }
        try {
            Request request = change.apply(request());
            start(request, study.plan(request));
        } catch (ProblemException refused) {
            fail(refused);
        }
    }

    /** What was found before stays. */
    public void cancel() {
        run++;
        canceller.run();
        if (running.get()) {
            running.set(false);
            sayCancelled();
        }
    }

    /** Forgets the answer. */
    public void clear() {
        cancel();
        say(Findings.Tone.NEUTRAL, Messages.get(study.key() + ".empty"));
    }

    /** Asks the study for its findings again, as when they depend on a choice that needs no new run. */
    public void presentAgain() {
        answer.get().map(study::present).ifPresent(this::show);
    }

    public void showTable(int place) {
        tablePlace = place;
        List<ResultTable<?>> tables = findings.get().tables();
        table.set(tables.isEmpty() ? ResultTable.NONE : tables.get(Math.min(place, tables.size() - 1)));
        overlay.set(table.get().overlay());
    }

    /** Until the next table or run. */
    public void colour(Overlay colours) {
        overlay.set(colours);
    }

    /** Has the settings and the answer of the same study in another window, in this window's words. */
    void takeOver(StudyModel<R> other) {
        form.takeOver(other.form);
        answered = other.answered;
        answeredValues = other.answeredValues;
        answeredScenario = other.answeredScenario;
        answer.set(other.answer.get());
        tablePlace = other.tablePlace;
        presentAgain();
        compare();
    }

    String key() {
        return study.key();
    }

    List<FormField<?>> fields() {
        return form.fields();
    }

    /** Negative while it is unknown. */
    ObservableValue<Number> progress() {
        return progress;
    }

    /** The progress in words. */
    ObservableValue<String> pace() {
        return pace;
    }

    private void start(Request request, Function<Progress, R> work) {
        InputCheck input = project.check();
        Runnable remember = form.remembering();
        Map<String, Object> values = form.values();
        Optional<String> scenario = project.scenario().getValue();
        int number = ++run;
        Pace timed = new Pace(System::nanoTime);
        Consumer<Double> report = fraction -> {
            if (number == run) {
                progress.set(fraction);
                pace.set(timed.at(fraction));
            }
        };
        running.set(true);
        compare();
        report.accept(-1.0);
        canceller = jobs.start(new Job<>(
                title(),
                Job.Kind.CANCELLABLE,
                listener -> {
                    remember.run();
                    ProblemException.throwIfErrors(input.problems());
                    R found = work.apply(listener);
                    return new Finished<>(found, study.present(found));
                },
                finished -> {
                    if (number == run) {
                        running.set(false);
                        answered = request;
                        answeredValues = values;
                        answeredScenario = scenario;
                        answer.set(Optional.of(finished.answer()));
                        show(finished.findings());
                        compare();
                        onFinished.accept(finished.answer());
                    }
                },
                failure -> {
                    if (number == run) {
                        running.set(false);
                        fail(failure);
                    }
                },
                report));
    }

    private void fail(Throwable failure) {
        if (failure instanceof CancellationException) {
            sayCancelled();
        } else {
            List<Problem> problems = Failures.problems(failure);
            int others = problems.size() - 1;
            refuse(Messages.get("study.failed", Terms.sentence(problems.get(0)))
                    + (others == 0 ? "" : " " + Messages.count("study.more", others)));
        }
    }

    private void sayCancelled() {
        note.set(Messages.get("study.cancelled")
                + (answer.get().isPresent() ? " " + Messages.get("study.earlier") : ""));
    }

    /** A slip in the form or the model must not cost the answer of a long run. */
    private void refuse(String reason) {
        if (answer.get().isPresent()) {
            note.set(Messages.get("study.earlier") + " " + reason);
        } else {
            say(Findings.Tone.BAD, reason);
        }
    }

    private void say(Findings.Tone tone, String text) {
        answered = null;
        answer.set(Optional.empty());
        show(Findings.of(tone, text));
        compare();
    }

    private void show(Findings found) {
        findings.set(found);
        showTable(tablePlace);
    }

    private void compare() {
        if (answered == null) {
            note.set("");
        } else if (!answeredScenario.equals(project.scenario().getValue())) {
            note.set(Messages.get(
                    "study.otherScenario", answeredScenario.orElseGet(() -> Messages.get("scenario.base"))));
        } else if (!answered.model().equals(project.model().getValue())) {
            note.set(Messages.get("study.modelChanged"));
        } else {
            note.set(answeredValues.equals(form.values()) ? "" : Messages.get("study.settingsChanged"));
        }
    }
}
