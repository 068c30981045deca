package org.waterloop.desktop.security;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.security.SecurityColours;
import org.waterloop.figures.security.SecurityTables;
import org.waterloop.figures.security.SecurityWords;
import org.waterloop.model.ElementId;
import org.waterloop.simulation.Progress;
import org.waterloop.study.security.Assessment;
import org.waterloop.study.security.Cluster;
import org.waterloop.study.security.Impact;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.SupplySecurity;
import org.waterloop.study.security.Verdict;

/** The study, and the one outage that the user looks into, whose run takes the place of the window's results. */
final class SecurityModel {

    private final Outcome outcome;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final StudyModel<Assessment> frame;
    private final ObjectProperty<Optional<Failure>> failure = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty byShortfall = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Wish>> wanted = new SimpleObjectProperty<>(Optional.empty());
    private boolean working;
    private Runnable canceller = () -> {};

    /** The outage that is on show or being calculated. */
    record Wish(SupplySecurity study, Outage outage) {}

    /** One outage as the window shows it. */
    record Failure(
            String name,
            Impact impact,
            ResultTable<Cluster> clusters,
            ResultTable<Impact.Affected> nodes,
            Overlay overlay) {
        boolean isSolved() {
            return impact.consequence().verdict() != Verdict.UNSOLVED;
        }
    }

    SecurityModel(
            SecurityStudy study,
            StudyModel<Assessment> frame,
            OpenProject project,
            Outcome outcome,
            Jobs jobs,
            Dialogs dialogs) {
        this.outcome = outcome;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.frame = frame;
        study.whenChosen((of, outage) -> wanted.set(Optional.of(new Wish(of, outage))));
        wanted.subscribe((before, now) -> {
            canceller.run();
            start();
        });
        frame.table().subscribe((before, now) -> leave());
        project.model().subscribe((before, now) -> leave());
        outcome.trial().subscribe((before, now) -> {
            if (now.isEmpty()) {
                leave();
            }
        });
        byShortfall.subscribe((before, now) -> {
            study.colourByShortfall(now);
            frame.presentAgain();
        });
    }

    ObservableValue<Optional<Failure>> failure() {
        return failure;
    }

    ObjectProperty<Optional<Wish>> wanted() {
        return wanted;
    }

    BooleanProperty byShortfall() {
        return byShortfall;
    }

    /** Brings the user's own results back. */
    void leave() {
        wanted.set(Optional.empty());
        if (failure.get().isPresent()) {
            failure.set(Optional.empty());
            outcome.endTrial();
            frame.colour(frame.table().getValue().overlay());
        }
    }

    /** One run at a time, so that walking down the table does not pile them up. */
    private void start() {
        Wish wish = wanted.get().orElse(null);
        if (wish == null || working) {
            return;
        }
        working = true;
        AtomicBoolean overtaken = new AtomicBoolean();
        Runnable stop = jobs.start(new Job<>(
                Messages.get("security.examining"),
                Job.Kind.CANCELLABLE,
                progress -> examine(wish, progress),
                found -> finish(overtaken.get(), () -> show(found)),
                thrown -> finish(overtaken.get(), () -> fail(thrown))));
        canceller = () -> {
            overtaken.set(true);
            stop.run();
        };
    }

    private void finish(boolean overtaken, Runnable ending) {
        working = false;
        if (overtaken) {
            start();
        } else {
            ending.run();
        }
    }

    private void show(Failure found) {
        failure.set(Optional.of(found));
        frame.colour(found.overlay());
        boolean undisturbed = found.impact().consequence().outage().equals(Outage.NONE);
        outcome.showTrial(
                undisturbed ? Messages.get("security.undisturbed") : Messages.get("security.trial", found.name()),
                found.impact().results());
    }

    private void fail(Throwable thrown) {
        leave();
        if (!(thrown instanceof CancellationException)) {
            dialogs.showFailure(Messages.get("security.notExamined"), thrown);
        }
    }

    private static Failure examine(Wish wish, Progress progress) {
        Wording wording = ColourCoding.wording();
        Impact found = wish.study().impactOf(wish.outage(), progress);
        // What a run without a solution delivered is no answer.
        Impact impact = found.consequence().verdict() == Verdict.UNSOLVED
                ? new Impact(found.consequence(), List.of(), List.of(), found.results())
                : found;
        SecurityTables tables = new SecurityTables(wish.study().model(), wording);
        return new Failure(
                new SecurityWords(wording).name(wish.outage()),
                impact,
                ResultTable.of(
                                Messages.get(
                                        "security.clusters", impact.clusters().size()),
                                tables.clusters(),
                                impact.clusters())
                        .about(cluster ->
                                cluster.nodes().stream().map(ElementId::node).toList()),
                ResultTable.of(
                                Messages.get("security.nodes", impact.affected().size()),
                                tables.affected(),
                                impact.affected())
                        .about(node -> List.of(ElementId.node(node.node()))),
                new SecurityColours(wording).impact(impact, wish.study()));
    }
}
