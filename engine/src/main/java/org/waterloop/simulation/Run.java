package org.waterloop.simulation;

import java.util.ArrayList;
import java.util.List;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.Solution;
import org.waterloop.model.Action;
import org.waterloop.model.ElementId;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.check.ControlChecks;
import org.waterloop.simulation.operation.Operation;
import org.waterloop.simulation.operation.Timing;

/**
 * One run of a simulation, for one thread. It stands at a time; between steps its demands, statuses and settings can be
 * changed, and the change holds from that time on.
 */
public final class Run {
    private static final long HOUR = 3600;

    private final Network network;
    private final Timing timing;
    private final Hydraulics hydraulics;
    private final Operation operation;
    private final SteadyState.Camera camera;
    private final Findings findings = new Findings();
    private final Diagnosis diagnosis;
    private final VolumeMeter volumes;
    private final EnergyMeter energy;
    private final Recorder recorder; private final TankWatch tankWatch;
    private @Nullable Solution solution;
    private boolean finished;
    private int steps;
    private int iterations;

    Run(Simulation simulation, SnapshotStore store) {
        network = simulation.network;
        timing = simulation.timing;
        hydraulics = new Hydraulics(network, simulation.solver);
        operation = new Operation(hydraulics, timing, simulation.demands);
        camera = new SteadyState.Camera(hydraulics);
        diagnosis = new Diagnosis(hydraulics, operation.storage(), findings);
        volumes = new VolumeMeter(hydraulics, operation.storage());
        energy = new EnergyMeter(hydraulics);
        recorder = new Recorder(network, timing, store); tankWatch = new TankWatch(hydraulics, operation.storage(), findings);
    }

    public Duration time() {
        return Duration.ofSeconds(operation.time());
    }

    public boolean isFinished() {
        return finished;
    }

    /** Opens or closes a link, or sets a speed, a setting or a head, until a control or rule says otherwise. */
    public void take(Action action) {
        ControlChecks.objection(action, network.model()).ifPresent(objection -> {
            throw new ProblemException(Problem.error("{0}", objection).about(action.target()));
        });
        operation.take(action);
        solution = null;
    }

    /** Gives a junction this demand instead of those of its categories; null gives them back. */
    public void setDemand(String junction, @Nullable Double demand) {
        int node = network.nodeIndex(junction);
        if (node >= network.junctionCount() || (demand != null && !Double.isFinite(demand))) {
            throw new ProblemException(
                    Problem.error("a demand must be a number, at a junction").about(ElementId.node(junction)));
        }
        operation.setDemand(node, demand);
        solution = null;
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
        if (finished) {
            return false;
        }
        long time = operation.time();
        Solution solved = solve();
        steps++;
        diagnosis.examine(time, solved, operation.contestedLinks());
        boolean halted = solved.outcome() == Solution.Outcome.UNSOLVED
                && network.model().options().get(Options.STOP_WHEN_UNSOLVED);
        finished = time >= timing.stop() || halted;
        SteadyState start = timing.isReported(time) || recorder.needsEveryStep() ? camera.take(time) : null;
List<Solution> further = new ArrayList<>();
long planned = finished ? 0 : operation.chooseStep(further::add);
for (Solution again : further) {
iterations += again.iterations();
diagnosis.examine(again);
}
SteadyState during = start != null && !further.isEmpty() && recorder.needsEveryStep() ? camera.take(time) : start;
long step = pass(planned);
if (start != null && during != null) { recorder.record(start, during, step); }
solution = finished ? solved : null;
return !finished;
}

/** Lets the present flows hold for at most the planned seconds, and tells for how long they did. */
private long pass(long planned) {
long time = operation.time();
volumes.read();
energy.read(timing.patternIndex(time));
tankWatch.beforeStep();
long step = operation.advance(planned);
tankWatch.afterStep(time);
long counted = timing.start() == timing.stop() ? HOUR : step;
if (counted > 0) { volumes.add(counted); energy.add(counted); }
return step;
}

    /** Takes all steps that are left. */
    public Results finish() {
        return finish(fraction -> true);
    }

    public Results finish(Progress progress) {
        while (advance()) {
            if (!progress.proceed((double) (operation.time() - timing.start()) / (timing.stop() - timing.start()))) {
                throw new CancellationException("the calculation was cancelled");
            }
        }
        return recorder.results(new HydraulicSummary(
                steps,
                iterations,
                volumes.balance(timing.stop() > timing.start()),
                energy.energy(),
                findings.problems(),
                diagnosis.lastSymptom()));
    }
}
