package org.waterloop.desktop.state;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.simulation.Results;

/** What the last calculation gave, and whether that still goes with the model. */
public final class Outcome {
    /** How the results stand to the model. */
    public enum Freshness {
        NONE,
        CURRENT,
        STALE,
        /** Read from a file instead of calculated. */
        LOADED,
        /** Of a case that a study tries out, and not of the model as it stands. */
        TRIAL
    }

    private final ObservableValue<Model> model;
    private final Clock clock;
    private final Runs runs = new Runs();
    private final ObjectProperty<Situation> situation = new SimpleObjectProperty<>(Situation.of(Model.empty()));
    private final ObjectProperty<Freshness> freshness = new SimpleObjectProperty<>(Freshness.NONE);
    private final List<Runnable> errorListeners = new ArrayList<>();
    private final List<Consumer<Held>> resultListeners = new ArrayList<>();
    private @Nullable Results results;
    private final ObjectProperty<Origin> origin = new SimpleObjectProperty<>(Origin.CALCULATED);

    /** The origin when the freshness was last worked out. */
    private Origin judged = Origin.CALCULATED;

    private @Nullable Results bare;
    private @Nullable RunPair comparison;
    private final ObjectProperty<Set<ElementId>> additions = new SimpleObjectProperty<>(Set.of());
    private final ObservableValue<Situation> onMap = Bindings.createObjectBinding(
            () -> (runs.onMap().get() ? situation.get().showingDifferences() : situation.get())
                    .marking(additions.get()),
            situation,
            runs.onMap(),
            additions);
    private final StringProperty trial = new SimpleStringProperty("");
    private @Nullable Results trialResults;
    private Duration timeBeforeTrial = Duration.ZERO;
    private StatusLog statusLog = new StatusLog(Model.empty());

    /** The user's own results, with what goes with them. */
    public record Held(Results results, StatusLog log, Origin origin) {
        /** Whether they rest on a saved run instead of on the model as it stands. */
        public boolean loaded() {
            return origin.isLoaded();
        }
    }

    public Outcome(OpenProject project, Clock clock) {
        this.model = project.model();
        this.clock = clock;
        model.subscribe(this::update);
        model.subscribe(shown -> additions.set(project.additions()));
        clock.time().subscribe(this::update);
        runs.reference().subscribe((before, now) -> update());
        runs.all().subscribe((before, now) -> update());
        project.onSwitch(() -> {
            endTrial();
            results = null;
            origin.set(Origin.CALCULATED);
            runs.clear();
            bare = null;
            statusLog = new StatusLog(Model.empty());
            clock.set(Duration.ZERO);
            update();
        });
    }

    /** The present model with the last results at the clock's time: all that most views need to observe. */
    public ObservableValue<Situation> situation() {
        return situation;
    }

    /** The situation as the map shows it: with differences, if the user wants them there. */
    public ObservableValue<Situation> situationOnMap() {
        return onMap;
    }

    /** The runs that are kept to compare with. */
    public Runs runs() {
        return runs;
    }

    public ObservableValue<Freshness> freshness() {
        return freshness;
    }

    /** What the results are of while they are a trial's; otherwise empty. */
    public ObservableValue<String> trial() {
        return trial;
    }

    /** Shows a case of a study until {@link #endTrial} or the next results. The user's own are kept meanwhile. */
    public void showTrial(String label, Results tried) {
        if (trialResults == null) {
            timeBeforeTrial = clock.time().getValue();
        }
        trialResults = tried;
        trial.set(label);
        update();
    }

    public void endTrial() {
        if (trialResults != null) {
            trialResults = null;
            clock.set(timeBeforeTrial);
            update();
            trial.set("");
        }
    }

    public void showLoaded(Results read, StatusLog log) {
        show(new Held(read, log, Origin.LOADED));
    }

    /** How the user's own results came about. */
    public ObservableValue<Origin> origin() {
        return origin;
    }

    /** For a results file without its companion, whose model only stands in for the one that was calculated. */
    public void showBare(Results read) {
        bare = read;
        showLoaded(read, new StatusLog(read.model()));
    }

    /** Whether the model of the results on show is the one that was calculated. */
    public boolean knowsInput() {
        return trialResults != null || bare == null || !bare.equals(results);
    }

    /** Shows what another window's outcome shows. */
    public void takeOver(Outcome other) {
        results = other.results;
        runs.takeOver(other.runs);
        // A paused run does not outlive its window.
        origin.set(other.origin.get() == Origin.PAUSED ? Origin.STOPPED : other.origin.get());
        bare = other.bare;
        statusLog = other.statusLog;
        update();
    }

    /** The steps of the last run; it has no lines if the model did not ask for them. */
    public StatusLog statusLog() {
        return trialResults == null ? statusLog : new StatusLog(trialResults.model());
    }

    public void show(Held held) {
        restore(Optional.of(held));
        resultListeners.forEach(listener -> listener.accept(held));
        if (!held.loaded() && !held.results().isSolved()) {
            pointAtErrors();
        }
    }

    /** Asks for the user's attention for the errors that kept a calculation from starting or from being solved. */
    public void pointAtErrors() {
        errorListeners.forEach(Runnable::run);
    }

    /** Hears of each run that is calculated or loaded, once it shows. */
    public void onResults(Consumer<Held> listener) {
        resultListeners.add(listener);
    }

    /** Shows results from earlier again, or none. */
    public void restore(Optional<Held> held) {
        endTrial();
        results = held.map(Held::results).orElse(null);
        statusLog = held.map(Held::log).orElseGet(() -> new StatusLog(Model.empty()));
        origin.set(held.map(Held::origin).orElse(Origin.CALCULATED));
        update();
    }

    public void onErrors(Runnable listener) {
        errorListeners.add(listener);
    }

    private void update() {
        Model present = model.getValue();
        Results shown = trialResults == null ? results : trialResults;
        Situation next = shown == null
                ? Situation.of(present)
                : Situation.of(present, shown, clock.time().getValue());
        comparison = shown == null || next.wholeResults().isEmpty()
                ? null
                : runs.reference()
                        .getValue()
                        .map(reference -> compare(shown, reference))
                        .orElse(null);
        next = comparison == null ? next : next.with(comparison);
        if (!next.sharesDataWith(situation.get()) || origin.get() != judged) {
            judged = origin.get();
            freshness.set(next.results()
                    .map(last -> trialResults != null
                            ? Freshness.TRIAL
                            : origin.get().isLoaded()
                                    ? Freshness.LOADED
                                    : last.model().equals(present) ? Freshness.CURRENT : Freshness.STALE)
                    .orElse(Freshness.NONE));
        }
        situation.set(next);
    }

    /** The same one for as long as it holds, since views only start afresh for another. */
    private RunPair compare(Results shown, Runs.Named reference) {
        String name = trialResults != null
                ? trial.get()
                : runs.nameOf(shown).orElseGet(() -> Messages.get("comparison.thisRun"));
        boolean holds = comparison != null
                && comparison.run().equals(shown)
                && comparison.reference().equals(reference.results())
                && comparison.name().equals(name)
                && comparison.referenceName().equals(reference.name());
        return comparison != null && holds
                ? comparison
                : new RunPair(name, shown, reference.name(), reference.results());
    }
}
