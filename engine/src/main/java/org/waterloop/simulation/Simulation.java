package org.waterloop.simulation;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.ProblemException;
import org.waterloop.model.QualityKind;
import org.waterloop.model.check.Validation;
import org.waterloop.simulation.operation.Demands;
import org.waterloop.simulation.operation.Operation;
import org.waterloop.simulation.operation.Timing;
import org.waterloop.sparse.SolverKind;

/** A model made ready for calculation. It is immutable: any number of runs, on any threads, can share one. */
public final class Simulation {
    final Network network;
    final Timing timing;
    final Demands demands;
    final SolverKind solver;
    final int threads;
    final @Nullable Restart restart;

    private Simulation(
            Network network,
            Timing timing,
            Demands demands,
            SolverKind solver,
            int threads,
            @Nullable Restart restart) {
        this.restart = restart;
        this.threads = threads;
        this.network = network;
        this.timing = timing;
        this.demands = demands;
        this.solver = solver;
    }

    /** Throws a {@link ProblemException} with all the model's errors, if it has any. */
    public static Simulation of(Model model) {
        ProblemException.throwIfErrors(Validation.of(model));
        return ofValidated(model);
    }

    /**
     * Faster than {@link #of}, as it checks only the options. It is for a model in which a reader or {@link Validation} has
     * found no error; any other may fail in any way.
     */
    public static Simulation ofValidated(Model model) {
        ProblemException.throwIfErrors(Validation.ofOptions(model));
        return of(Network.of(model), SolverKind.TUNED, Runtime.getRuntime().availableProcessors());
    }

    private static Simulation of(Network network, SolverKind solver, int threads) {
        Timing timing = Timing.of(network.model());
        return new Simulation(network, timing, new Demands(network, timing), solver, threads, null);
    }

    /** The results are the same but for rounding; the second solver is a check on the first. */
    public Simulation withSolver(SolverKind kind) {
        return new Simulation(network, timing, demands, kind, threads, restart);
    }

    /** One run has a use for two threads, and only with water quality. The results are the same for any number. */
    public Simulation withThreads(int most) {
        if (most < 1) {
            throw new IllegalArgumentException("there must be at least one thread");
        }
        return new Simulation(network, timing, demands, solver, most, restart);
    }

    public Model model() {
        return network.model();
    }

    /** The machinery: the model in flat arrays, with a numbering of its own. */
    public Network network() {
        return network;
    }

    /** The times of a run in seconds, with what the options left open filled in. */
    public Timing timing() {
        return timing;
    }

    /**
     * The same solver on another model, from its start. For an edited copy of this one it is faster than {@link #of}: it checks the
     * fields of the changed elements only, and keeps the order of the equations if the shape of the network is the same.
     */
    public Simulation withModel(Model model) {
        ProblemException.throwIfErrors(Validation.after(model(), List.of(), model));
        return of(network.withModel(model), solver, threads);
    }

    /**
     * This simulation from one of the reporting times of an earlier run on, with the tanks, links and water as they were then.
     * Elements are matched by name, so the model may have been edited since. Throws a {@link ProblemException} for another time.
     */
    public Simulation restartedFrom(Results earlier, Duration time) {
        Snapshot saved = Restart.pick(earlier, time, model());
        // The start stays, since cycles count from it. Saved hydraulics are those of a whole run.
        Options options = model().options()
                .with(Options.REPORT_START, time)
                .with(
                        Options.START,
                        Collections.min(List.of(time, model().options().get(Options.START))))
                .with(Options.SAVE_HYDRAULICS, null)
                .with(Options.USE_HYDRAULICS, null);
        Simulation whole = ofValidated(model().withOptions(options));
        return new Simulation(
                whole.network,
                whole.timing.between(time.toSeconds(), whole.timing.stop()),
                whole.demands,
                solver,
                threads,
                new Restart(whole.network, saved));
    }

    /** What all junctions together ask for at a time. Inflows, which are negative demands, do not count. */
    public double totalDemandAt(Duration time) {
        double[] asked = new double[network.junctionCount()];
        demands.at(time.toSeconds(), asked);
        return Arrays.stream(asked).filter(demand -> demand > 0).sum();
    }

    /** The machinery: the bare hydraulics of a run, which record nothing, for studies that take many runs. */
    public Operation operate() {
        return operateUntil(timing.stop());
    }

    Operation operateUntil(long stop) {
        Operation operation =
                new Operation(new Hydraulics(network, solver), timing.between(timing.start(), stop), demands);
        if (restart != null) {
            operation.resume(restart);
        }
        return operation;
    }

    /** Runs the hydraulics up to a time from the start on, which may lie past the stop, and holds them there. */
    public Moment momentAt(Duration time, Progress progress) {
        return Moment.of(this, time.toSeconds(), progress);
    }

    /** Calculates from start to stop, and keeps all reporting times in memory. A step that fails does not throw: see {@link Results#isSolved}. */
    public Results run() {
        return run(Progress.NONE);
    }

    /** The same, and it can be followed and cancelled. */
    public Results run(Progress progress) {
        return start().finish(progress);
    }

    /** A run that stands at its first time, to be taken step by step. It keeps its results in memory. */
    public Run start() {
        return start(SnapshotStore.inMemory());
    }

    /** The same, with the results kept in a store of your own. */
    public Run start(SnapshotStore store) {
        return new Run(this, store);
    }

    /** A run of water quality alone, to be fed the steps of an earlier run with the same hydraulics. */
    public Replay replay(SnapshotStore store) {
        return new Replay(new Recorder(this, store), timing);
    }

    /** For keeping this simulation's snapshots outside memory, whole or with only their hydraulics. */
    public SnapshotCodec codec(boolean withQuality) {
        return new SnapshotCodec(network, withQuality && model().options().get(Options.QUALITY) != QualityKind.NONE);
    }

    /** For results that are read instead of calculated. */
    public Recording recording(SnapshotStore store) {
        return new Recording(this, store);
    }
}
