package org.waterloop.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Action;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.simulation.operation.Switchboard;
import org.waterloop.simulation.operation.Timing;

/** A run that pauses, shows what it has so far, and remembers what was changed by hand. One thread at a time may use it. */
public final class SteeredRun {
    private final Simulation simulation;
    private final Counting store;
    private final Run run;
    private final List<Problem> interventions = new ArrayList<>();
    private volatile boolean pauseWanted;
    private boolean begun;

    /** The store must allow reading while periods are added. */
    public SteeredRun(Simulation simulation, SnapshotStore store) {
        this.simulation = simulation;
        this.store = new Counting(store);
        run = simulation.start(this.store);
    }

    public void observe(Consumer<Step> observer) {
        run.observe(observer);
    }

    /** Any thread may ask this: the run pauses after the step that it is taking. */
    public void pauseNow() {
        pauseWanted = true;
    }

    /** Goes on to the next pause, or else to the end, which gives the results. */
    public Optional<Results> goOn(Pauses pauses, Progress progress) {
        long from = run.time().toSeconds() + (begun ? 1 : 0);
        long due = pauses.afterEachSolution() ? from : pauses.firstFrom(from, simulation.timing);
        begun = true;
        try {
            while (due <= simulation.timing.stop() && !run.isFinished()) {
                if (pauseWanted || run.time().toSeconds() >= due) {
                    return Optional.empty();
                }
                if (run.advanceBefore(pauses.afterEachSolution() ? Long.MAX_VALUE : due, progress)) {
                    progress.report(simulation.timing.fractionAt(run.time().toSeconds()));
                }
            }
            return finish(progress);
        } finally {
            pauseWanted = false;
        }
    }

    /** By way of {@link Run#finish}, which has a second thread for water quality, and stops between two steps if told to. */
    private Optional<Results> finish(Progress progress) {
        return run.finishUnless(() -> pauseWanted, progress)
                .map(whole -> interventions.isEmpty()
                        ? whole
                        : new Results(
                                whole.model(),
                                simulation.timing,
                                store,
                                whole.periodCount(),
                                noting(whole.summary(), List.of()),
                                whole.massBalance().orElse(null)));
    }

    /** As {@link Run#take}. */
    public void take(Action action) {
        run.take(action);
        if (action instanceof Action.SetStatus set) {
            note(
                    set.status() == LinkStatus.CLOSED
                            ? Message.of("{0} was closed", set.target())
                            : Message.of("{0} was opened", set.target()),
                    set.target());
        } else if (action instanceof Action.SetSetting set) {
            noteValue(set.target(), Units.settingOf(simulation.model().links().get(set.link())), set.setting());
        } else if (action instanceof Action.SetHead set) {
            noteValue(set.target(), Dimension.LENGTH, set.head());
        }
    }

    private void noteValue(ElementId target, Dimension dimension, double value) {
        double shown = Units.of(simulation.model().options()).fromModel(dimension, value);
        note(Message.of("{0} was set to {1}", target, shown), target);
    }

    public void switchSet(String set, boolean on) {
        run.switchSet(set, on);
        noteSwitch(new ElementId(Table.CONTROL_SETS, set), on);
    }

    public void switchRule(String rule, boolean on) {
        run.switchRule(rule, on);
        noteSwitch(Message.of("rule {0}", rule), on);
    }

    private void noteSwitch(Object subject, boolean on) {
        note(on ? Message.of("{0} was switched on", subject) : Message.of("{0} was switched off", subject), null);
    }

    private void note(Message what, @Nullable ElementId element) {
        Problem note = Problem.warning("steered by hand at {0}: {1}", run.time(), what);
        interventions.add(element == null ? note : note.about(element));
    }

    public Switchboard switchboard() {
        return run.switchboard();
    }

    /** The reporting times so far, with the present if it is one. Later steps leave them as they are. */
    public Results soFar() {
        int count = store.count;
        if (!simulation.timing.isReported(run.time().toSeconds())) {
            return count == 0 ? present() : unfinished(simulation.timing, store, count);
        }
        return unfinished(simulation.timing, new EndingIn(store, count, run.snapshot()), count + 1);
    }

    /** The present alone, which may lie between two reporting times. */
    public Results present() {
        long time = run.time().toSeconds();
        Timing whole = simulation.timing;
        Timing moment = new Timing(
                whole.start(),
                whole.stop(),
                whole.hydraulicStep(),
                whole.patternStep(),
                whole.patternStart(),
                time,
                whole.reportStep(),
                whole.qualityStep(),
                whole.ruleStep(),
                whole.clockStart(),
                whole.cycleLength(),
                whole.cycles(),
                whole.inSequence());
        return unfinished(moment, new EndingIn(store, 0, run.snapshot()), 1);
    }

    private Results unfinished(Timing timing, SnapshotStore periods, int count) {
        Problem cut = Problem.warning("the run was interrupted at {0}, so its results end there", run.time());
        return new Results(simulation.model(), timing, periods, count, noting(run.summary(), List.of(cut)), null);
    }

    private HydraulicSummary noting(HydraulicSummary summary, List<Problem> more) {
        return summary.withProblems(Stream.of(more, interventions, summary.problems())
                .flatMap(List::stream)
                .toList());
    }

    private static final class Counting implements SnapshotStore {
        private final SnapshotStore kept;
        private int count;

        Counting(SnapshotStore kept) {
            this.kept = kept;
        }

        @Override
        public void add(Snapshot snapshot) {
            kept.add(snapshot);
            count++;
        }

        @Override
        public Snapshot get(int period) {
            return kept.get(period);
        }
    }

    /** The first periods of a store, and one that the run has not recorded yet. */
    private record EndingIn(SnapshotStore earlier, int count, Snapshot last) implements SnapshotStore {
        @Override
        public void add(Snapshot snapshot) {
            throw new UnsupportedOperationException("only for reading");
        }

        @Override
        public Snapshot get(int period) {
            return period < count ? earlier.get(period) : last;
        }
    }
}
