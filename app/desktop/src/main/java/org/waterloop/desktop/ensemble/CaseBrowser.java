package org.waterloop.desktop.ensemble;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.Overlay;

/** The open database: its cases, the search among them, and the one that is on show in place of the user's results. */
final class CaseBrowser {
    private final Outcome outcome;
    private final Clock clock;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final ObjectProperty<Optional<Database>> database = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<ShownCase>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(Overlay.NONE);
    private final ObjectProperty<Integer> species = new SimpleObjectProperty<>(0);
    private final Latest<ResultTable<?>> table;
    final StringProperty search = new SimpleStringProperty("");
    final BooleanProperty onMap = new SimpleBooleanProperty(true);

    /** The case that is on show or being read. */
    private @Nullable Wish wanted;

    private Runnable canceller = () -> {};

    private record Wish(int number, int species) {}

    CaseBrowser(OpenProject project, Outcome outcome, Clock clock, Jobs jobs, Dialogs dialogs) {
        this.outcome = outcome;
        this.clock = clock;
        this.jobs = jobs;
        this.dialogs = dialogs;
        ResultTable<?> none = ResultTable.NONE;
        table = new Latest<>(
                jobs,
                none,
                () -> {
                    Optional<Database> open = database.get();
                    String text = search.get();
                    return () -> open.isPresent() ? list(open.get(), text) : none;
                },
                failure -> none);
        database.subscribe((before, now) -> table.refresh());
        database.subscribe((before, now) -> table.wanted().set(true));
        search.subscribe((before, now) -> table.refresh());
        clock.time().subscribe((before, now) -> paint());
        onMap.subscribe((before, now) -> paint());
        outcome.trial().subscribe((before, now) -> {
            // Other results have taken its place.
            if (shown.get().filter(present -> !present.label().equals(now)).isPresent()) {
                forgetCase();
            }
        });
        project.onSwitch(this::close);
    }

    ObservableValue<Optional<Database>> database() {
        return database;
    }

    ObservableValue<Optional<ShownCase>> shown() {
        return shown;
    }

    /** The cases that the search finds. */
    ObservableValue<ResultTable<?>> table() {
        return table.value();
    }

    /** Of the case on show, at the clock's time. */
    ObservableValue<Overlay> overlay() {
        return overlay;
    }

    ObservableValue<Integer> species() {
        return species;
    }

    void use(Database opened) {
        close();
        species.set(opened.species().stream().findFirst().orElse(0));
        database.set(Optional.of(opened));
    }

    void close() {
        leave();
        database.set(Optional.empty());
        search.set("");
    }

    void chooseSpecies(int number) {
        species.set(number);
        if (wanted != null) {
            show(wanted.number());
        }
    }

    void show(int number) {
        Wish wish = new Wish(number, species.get());
        Database open =
                database.get().filter(present -> !present.species().isEmpty()).orElse(null);
        if (open == null || wish.equals(wanted)) {
            return;
        }
        canceller.run();
        wanted = wish;
        BooleanSupplier holds = () -> wish.equals(wanted) && database.get().equals(Optional.of(open));
        canceller = jobs.start(new Job<>(
                Messages.get("ensemble.readingCase", String.valueOf(number)),
                Job.Kind.CANCELLABLE,
                progress -> ShownCase.read(open, number, wish.species(), progress),
                found -> {
                    if (holds.getAsBoolean()) {
                        present(found);
                    }
                },
                failure -> {
                    if (holds.getAsBoolean()) {
                        leave();
                        if (!(failure instanceof CancellationException)) {
                            dialogs.showFailure(
                                    Messages.get("ensemble.caseUnreadable", String.valueOf(number)), failure);
                        }
                    }
                }));
    }

    /** Brings the user's own results back. */
    void leave() {
        boolean wasShown = shown.get().isPresent();
        forgetCase();
        if (wasShown) {
            outcome.endTrial();
        }
    }

    private void forgetCase() {
        wanted = null;
        canceller.run();
        shown.set(Optional.empty());
        paint();
    }

    private void present(ShownCase found) {
        if (shown.get().isEmpty()) {
            // Another study's trial must hear that it is over.
            outcome.endTrial();
        }
        shown.set(Optional.of(found));
        outcome.showTrial(found.label(), found.results());
        if (found.reached(found.results().periodAt(clock.time().getValue())) == 0
                && !found.limits().isEmpty()) {
            clock.set(found.results().time(found.widestStep()));
        }
        paint();
    }

    private void paint() {
        overlay.set(shown.get()
                .filter(present -> onMap.get())
                .map(present ->
                        present.overlay(present.results().periodAt(clock.time().getValue())))
                .orElse(Overlay.NONE));
    }

    private ResultTable<Integer> list(Database open, String text) {
        return ResultTable.of(Messages.get("ensemble.casesTab"), CaseColumns.all(open), open.search(text))
                .whenChosen(number -> {
                    // The list of an earlier database stays in view until the next is made.
                    if (database.get().equals(Optional.of(open))) {
                        show(number);
                    }
                });
    }
}
