package org.waterloop.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.Solution;
import org.waterloop.model.Action;
import org.waterloop.model.ElementId;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.model.check.ControlChecks;
import org.waterloop.model.check.SituationChecks;
import org.waterloop.simulation.operation.Operation;
import org.waterloop.simulation.operation.Switchboard;
import org.waterloop.simulation.operation.Timing;

/**
 * One run of a simulation, for one thread. It stands at a time; between steps its demands, statuses and settings can be
 * changed, and the change holds from that time on. A change that does not fit the model throws a
 * {@link ProblemException}, and one to a run that is finished an {@link IllegalStateException}.
 */
public final class Run {

    /** With fewer links, handing a step to another thread takes longer than its water quality. */
    private static final int WORTH_A_THREAD = 300;

    private final Network network;
    private final Timing timing;
    private final Hydraulics hydraulics;
    private final Operation operation;
    private final SteadyState.Camera camera;
    private final Findings findings = new Findings();
    private final Diagnosis diagnosis;
    private final VolumeMeter volumes;
    private final EnergyMeter energy;
    private final Recorder recorder;
    private final TankWatch tankWatch;
    private final List<Consumer<Step>> observers = new ArrayList<>();
    private final boolean twoThreads;
    private @Nullable Relay relay;
    private @Nullable Solution solution;
    private boolean finished;
    private boolean brokenOff;
    private int steps;
    private int iterations;

    Run(Simulation simulation, SnapshotStore store) {
        network = simulation.network;
        timing = simulation.timing;
        operation = simulation.operate();
        hydraulics = operation.hydraulics();
        camera = new SteadyState.Camera(hydraulics);
        diagnosis = new Diagnosis(hydraulics, operation.storage(), findings);
        volumes = new VolumeMeter(hydraulics, operation.storage());
        energy = new EnergyMeter(hydraulics, timing);
        recorder = new Recorder(simulation, store);
        if (simulation.restart != null) {
            findings.note(timing.start(), List.of(Restart.class), simulation.restart::notice);
        }
        tankWatch = new TankWatch(hydraulics, operation.storage(), findings);
        twoThreads = simulation.threads > 1 && recorder.needsEveryStep() && network.linkCount() >= WORTH_A_THREAD;
    }

    /** Counted from hour 0 of the model. */
    public Duration time() {
        return Duration.ofSeconds(operation.time());
    }

    public boolean isFinished() {
        return finished;
    }

    /** Has every step from now on handed to the observer, which costs a copy of the network's state for each. */
    public Run observe(Consumer<Step> observer) {
        observers.add(observer);
        return this;
    }

    /** Opens or closes a link, or sets a speed, a setting or a head, until a control or rule says otherwise. */
    public void take(Action action) {
        ControlChecks.objection(action, network.model()).ifPresent(objection -> {
            throw new ProblemException(Problem.error("{0}", objection).about(action.target()));
        });
        change(() -> operation.take(action));
    }

    /** Gives a junction this demand, in m³/s, instead of those of its categories; null gives them back. */
    public void setDemand(String junction, @Nullable Double demand) {
        require(ElementId.node(junction));
        int node = network.nodeIndex(junction);
        if (node >= network.junctionCount() || (demand != null && !Double.isFinite(demand))) {
            throw new ProblemException(
                    Problem.error("a demand must be a number, at a junction").about(ElementId.node(junction)));
        }
        change(() -> operation.setDemand(node, demand));
    }

    /** Closes a link for the rest of the run, whatever controls, rules or patterns say. */
    public void takeOut(String link) {
        require(ElementId.link(link));
        change(() -> hydraulics.takeOut(network.linkIndex(link)));
    }

    /** Switches a control set on or off, until a situation says otherwise. Its rules are next tried after one rule step. */
    public void switchSet(String set, boolean on) {
        flip(NewValue.of(on ? NewValue.Kind.CONTROL_SET_ON : NewValue.Kind.CONTROL_SET_OFF, set));
    }

    /** Switches a rule on or off, until a situation says otherwise. */
    public void switchRule(String rule, boolean on) {
        flip(NewValue.of(on ? NewValue.Kind.RULE_ON : NewValue.Kind.RULE_OFF, rule));
    }

    private void flip(NewValue value) {
        SituationChecks.objection(value, network.model()).ifPresent(objection -> {
            throw new ProblemException(Problem.error("{0}", objection));
        });
        change(() -> operation.flip(value));
    }

    private void require(ElementId element) {
        if (network.model().find(element).isEmpty()) {
            throw new ProblemException(
                    Problem.error("{0} does not exist", element).about(element));
        }
    }

    private void change(Runnable change) {
        if (finished) {
            throw new IllegalStateException("this run is finished, so nothing can change any more");
        }
        change.run();
        solution = null;
    }

    /** Which control sets and rules are on now. */
    public Switchboard switchboard() {
        return operation.switchboard();
    }

    /** The machinery behind this run, for studies. While an observer hears of a step, it still holds that step's flows. */
    public Operation operation() {
        return operation;
    }

    /** The network at the present time, with the changes made so far. */
    public Snapshot snapshot() {
        solve();
        return recorder.snapshot(camera.take(operation.time()));
    }

    private Solution solve() {
        if (solution == null) {
            solution = operation.solve();
            iterations += solution.iterations();
        }
        return solution;
    }

    /** Records the present time and goes on to the next at which something changes; false when there is none. */
    public boolean advance() {
        return advanceBefore(Long.MAX_VALUE, Progress.NONE);
    }

    /** Takes steps until the run stands at a time, or is finished. It takes none for a time that has been reached. */
    public void advanceTo(Duration time) {
        while (!finished && operation.time() < time.toSeconds()) {
            advanceBefore(time.toSeconds(), Progress.NONE);
        }
    }

    /** The progress is only asked in a step whose water quality takes long. */
    boolean advanceBefore(long notPast, Progress progress) {
        if (brokenOff) {
            throw new IllegalStateException("this run was broken off within a step, and cannot go on");
        }
        if (finished) {
            return false;
        }
        long time = operation.time();
        long limit = notPast > time && !timing.inSequence() ? notPast : Long.MAX_VALUE;
        Solution solved = solve();
        steps++;
        diagnosis.examine(time, solved, operation.contestedLinks());
        boolean halted = solved.outcome() == Solution.Outcome.UNSOLVED
                && network.model().options().get(Options.STOP_WHEN_UNSOLVED);
        finished = time >= timing.stop() || halted;
        boolean followed = recorder.needsEveryStep() || !observers.isEmpty();
        SteadyState start = followed || timing.isReported(time) ? camera.take(time) : null;
        List<Step.Movement> leastSettled = observers.isEmpty() ? List.of() : Step.leastSettled(hydraulics);
        List<Solution> further = new ArrayList<>();
        long planned = finished ? 0 : Math.min(operation.chooseStep(further::add), limit - time);
        for (Solution again : further) {
            iterations += again.iterations();
            diagnosis.examine(again);
        }
        SteadyState during = followed && !further.isEmpty() ? camera.take(time) : start;
        long seconds = pass(planned);
        if (start != null && during != null) {
            record(start, during, seconds, progress);
            if (!observers.isEmpty()) {
                Snapshot first = new Snapshot(network, start, null);
                Step step = new Step(
                        first,
                        further.isEmpty() ? first : new Snapshot(network, during, null),
                        Duration.ofSeconds(seconds),
                        solved.outcome(),
                        solved.changes(),
                        leastSettled);
                observers.forEach(observer -> observer.accept(step));
            }
        }
        solution = finished ? solved : null;
        return !finished;
    }

    private void record(SteadyState start, SteadyState during, long seconds, Progress progress) {
        Relay second = relay;
        brokenOff = true;
        if (second == null) {
            recorder.record(start, during, seconds, () -> report(progress));
        } else {
            second.execute(() -> recorder.record(start, during, seconds, second::requireWanted));
        }
        brokenOff = false;
    }

    private void report(Progress progress) {
        progress.report(timing.fractionAt(operation.time()));
    }

    /** Lets the present flows hold for at most the planned seconds, and tells for how long they did. */
    private long pass(long planned) {
        long time = operation.time();
        volumes.read();
        energy.read(time);
        tankWatch.beforeStep();
        long step = operation.advance(planned);
        tankWatch.afterStep(time);
        long counted = timing.isTimeless() ? Times.HOUR : step;
        if (counted > 0) {
            volumes.add(counted);
            energy.add(counted);
        }
        return step;
    }

    /** Takes all steps that are left. */
    public Results finish() {
        return finish(Progress.NONE);
    }

    /**
     * Water quality may then follow the hydraulics on a second thread, which also fills the store. Throws a {@link ProblemException}
     * if a concentration grows without bound. A run that threw, or was cancelled, cannot be relied on to go on.
     */
    public Results finish(Progress progress) {
        return finishUnless(() -> false, progress).orElseThrow();
    }

    /** Empty if a pause was wanted, which leaves the run between two steps. */
    Optional<Results> finishUnless(BooleanSupplier pause, Progress progress) {
        Relay second = twoThreads && !finished ? new Relay(() -> report(progress)) : null;
        relay = second;
        try (second) {
            while (advanceBefore(Long.MAX_VALUE, progress)) {
                report(progress);
                if (pause.getAsBoolean()) {
                    break;
                }
            }
            if (second != null) {
                second.finish();
            }
        } finally {
            relay = null;
            brokenOff |= second != null && !second.isFinished();
        }
        return finished ? Optional.of(recorder.results(summary())) : Optional.empty();
    }

    /** The hydraulics so far. */
    public HydraulicSummary summary() {
        return new HydraulicSummary(
                steps,
                iterations,
                volumes.balance(!timing.isTimeless()),
                energy.energy(),
                findings.problems(),
                diagnosis.lastSymptom());
    }
}
