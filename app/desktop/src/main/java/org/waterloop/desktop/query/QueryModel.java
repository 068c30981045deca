package org.waterloop.desktop.query;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.runs.SavedRuns;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Runs;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;
import org.waterloop.workspace.query.Dataset;
import org.waterloop.workspace.query.Query;
import org.waterloop.workspace.query.QueryScope;
import org.waterloop.workspace.runs.RunLibrary;

/** The state of the Query tab. An answer is worked out again when the time, the element or the data that it rests on change. */
final class QueryModel {
    static final int MOST_ROWS = 200_000;

    final StringProperty sql = new SimpleStringProperty("");
    final ObjectProperty<RunChoice> run = new SimpleObjectProperty<>(RunChoice.SHOWN);
    final ObjectProperty<RunChoice> other = new SimpleObjectProperty<>(RunChoice.REFERENCE);

    /** The name of the column that colours the map; empty for none. */
    final StringProperty colourBy = new SimpleStringProperty("");

    private final Outcome outcome;
    private final Selection selection;
    private final SavedRuns saved;
    private final Jobs jobs;
    private final ObservableValue<Duration> time;
    private final ObjectProperty<Shown> shown = new SimpleObjectProperty<>(Shown.empty());
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final BooleanProperty inView = new SimpleBooleanProperty(true);

    /** The saved runs that are chosen, so that each step of the clock need not read them again. */
    private final Map<RunChoice, Results> opened = new ConcurrentHashMap<>();

    private Runnable canceller = () -> {};
    private @Nullable Query asked;
    private boolean outdated;
    private int turn;

    QueryModel(OpenProject project, Outcome outcome, Selection selection, SavedRuns saved, Clock clock, Jobs jobs) {
        this.outcome = outcome;
        this.selection = selection;
        this.saved = saved;
        this.jobs = jobs;
        time = clock.time();
        clock.time().subscribe((before, now) -> askAgainIf(query -> query.uses(Query.TIME)));
        outcome.situation().subscribe((before, now) -> askAgainIf(query -> !now.sharesDataWith(before)));
        outcome.runs().reference().subscribe((before, now) -> askAgainIf(Query::usesOtherRun));
        selection
                .elements()
                .subscribe((before, now) -> askAgainIf(query -> query.uses(Query.ELEMENT) && !now.isEmpty()));
        for (ObjectProperty<RunChoice> choice : List.of(run, other)) {
            choice.subscribe((before, now) -> {
                opened.remove(before);
                askAgainIf(query -> true);
            });
        }
        saved.contents().subscribe((before, now) -> {
            opened.clear();
            run.set(choices(RunChoice.SHOWN).contains(run.get()) ? run.get() : RunChoice.SHOWN);
            other.set(choices(RunChoice.REFERENCE).contains(other.get()) ? other.get() : RunChoice.REFERENCE);
        });
        inView.subscribe((before, now) -> askAgainIf(query -> outdated));
        project.onSwitch(() -> {
            cancel();
            shown.set(Shown.empty());
        });
    }

    ObservableValue<Shown> shown() {
        return shown;
    }

    ObservableValue<Overlay> overlay() {
        return shown.flatMap(now -> colourBy.map(now::overlay));
    }

    BooleanExpression isRunning() {
        return running;
    }

    /** Out of view, the answer waits. */
    BooleanProperty inView() {
        return inView;
    }

    List<RunChoice> choices(RunChoice first) {
        return Stream.concat(
                        Stream.of(first),
                        saved.contents().getValue().runs().stream()
                                .map(entry -> new RunChoice(RunChoice.Kind.SAVED, entry.name())))
                .toList();
    }

    void ask() {
        cancel();
        asked = new Query(sql.get());
        start(asked);
    }

    /** What was found before stays, but no longer follows the clock. */
    void cancel() {
        turn++;
        asked = null;
        canceller.run();
        running.set(false);
    }

    void selectAll() {
        Model model = outcome.situation().getValue().model();
        selection.set(shown.get().answer().elements().stream()
                .filter(id -> model.find(id).isPresent())
                .toList());
    }

    private void askAgainIf(Predicate<Query> affected) {
        if (asked != null && affected.test(asked)) {
            outdated = true;
            if (!running.get() && inView.get()) {
                start(asked);
            }
        }
    }

    private void start(Query query) {
        Function<Progress, Optional<Dataset>> first = source(run.get());
        Function<Progress, Optional<Dataset>> second =
                query.usesOtherRun() ? source(other.get()) : progress -> Optional.empty();
        Duration now = time.getValue();
        Optional<String> element = selection.lead().map(ElementId::name);
        int number = ++turn;
        outdated = false;
        running.set(true);
        canceller = jobs.start(new Job<Shown>(
                Messages.get("query.title"),
                Job.Kind.QUIET,
                progress -> {
                    Dataset data = first.apply(progress).orElseThrow();
                    Duration nearest = query.uses(Query.TIME)
                            ? data.results().time(data.results().periodAt(now))
                            : now;
                    QueryScope scope = new QueryScope(data, second.apply(progress), nearest, element);
                    return Shown.of(query, scope, query.ask(scope, Query.Limits.ofRows(MOST_ROWS), progress));
                },
                found -> finish(number, found),
                failure -> finish(number, Shown.failed(failure))));
    }

    private void finish(int number, Shown found) {
        if (number == turn) {
            running.set(false);
            shown.set(found);
            askAgainIf(query -> outdated);
        }
    }

    private Function<Progress, Optional<Dataset>> source(RunChoice choice) {
        Situation situation = outcome.situation().getValue();
        Optional<Runs.Named> reference = outcome.runs().reference().getValue();
        Optional<RunLibrary> library = saved.library();
        return progress -> switch (choice.kind()) {
            case SHOWN ->
                Optional.of(new Dataset(
                        situation.model(),
                        () -> situation
                                .wholeResults()
                                .orElseThrow(() ->
                                        new ProblemException(Problem.error("{0}", Messages.get("query.noResults"))))));
            case REFERENCE -> reference.map(named -> Dataset.of(named.results()));
            case SAVED ->
                library.map(runs -> Dataset.of(opened.computeIfAbsent(
                        choice, unused -> runs.open(choice.name(), progress).results())));
        };
    }
}
