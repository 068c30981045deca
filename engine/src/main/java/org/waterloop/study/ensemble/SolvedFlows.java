package org.waterloop.study.ensemble;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.quality.Dose;
import org.waterloop.quality.FlowHistory;
import org.waterloop.quality.Intervals;
import org.waterloop.quality.Plume;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Run;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Step;
import org.waterloop.simulation.operation.Timing;

/**
 * The hydraulics of a simulation, solved once for any number of {@link Incident}s. Each starts from clean water, without the
 * model's own sources, and follows a substance that reacts and mixes in tanks as the model says, whichever water quality the
 * model itself asks for. It is immutable: threads share it, and each takes a {@link #solver} of its own.
 */
public final class SolvedFlows {
    private final Simulation simulation;
    private final Intervals intervals;
    private final MeanHydraulics means;
    private final FlowHistory history;
    private final List<Problem> problems;

    private SolvedFlows(Simulation simulation, Progress progress) {
        this.simulation = simulation;
        Timing timing = simulation.timing();
        intervals = new Intervals(
                timing.start(), timing.reportStart(), timing.reportStep(), Math.toIntExact(timing.reportCount()));
        means = new MeanHydraulics(simulation.model(), intervals);
        FlowHistory.Builder builder = new FlowHistory.Builder(simulation.network(), timing.qualityStep());
        Run run = simulation.start();
        AtomicLong previous = new AtomicLong(timing.start());
        run.observe(step -> {
            means.add(previous.getAndSet(step.start().time().toSeconds()), step.start());
            if (!step.length().isZero()) {
                add(simulation.network(), step, builder);
            }
        });
        problems = run.finish(progress).problems();
        if (run.time().toSeconds() < timing.stop()) {
            ProblemException.throwIfErrors(problems);
        }
        history = builder.build();
    }

    public static SolvedFlows of(Simulation simulation) {
        return of(simulation, Progress.NONE);
    }

    /** Throws a {@link ProblemException} if no time passes in the run, or if it halts at a step that cannot be solved. */
    public static SolvedFlows of(Simulation simulation, Progress progress) {
        if (simulation.timing().isTimeless()) {
            throw new ProblemException(Problem.error("an ensemble needs a run in which time passes"));
        }
        return new SolvedFlows(simulation, progress);
    }

    private static void add(Network network, Step step, FlowHistory.Builder builder) {
        double[] heads = new double[network.nodeCount()];
        float[] outflows = new float[heads.length];
        float[] flows = new float[network.linkCount()];
        for (int node = 0; node < heads.length; node++) {
            heads[network.nodeIndex(node)] = step.start().head(node);
            outflows[network.nodeIndex(node)] = (float) step.during().demand(node);
        }
        for (int link = 0; link < flows.length; link++) {
            flows[network.linkIndex(link)] = (float) step.during().flow(link);
        }
        builder.add(step.start().time().toSeconds(), step.length().toSeconds(), heads, flows, outflows);
    }

    public Model model() {
        return simulation.model();
    }

    public Timing timing() {
        return simulation.timing();
    }

    public MeanHydraulics means() {
        return means;
    }

    /** The warnings of the run, and an error for steps that it went past without solving them. */
    public List<Problem> problems() {
        return problems;
    }

    /**
     * A solver for one thread, as {@link org.waterloop.study.Cases#solveWith} takes. It throws a {@link ProblemException} for a source at a node
     * that the model lacks.
     */
    public Function<Incident, Spread> solver() {
        Plume plume = new Plume(history, intervals);
        Network network = simulation.network();
        return incident -> {
            float[][] found = plume.follow(
                    incident.injections().stream().map(this::doseOf).toList());
            int[] reached = IntStream.range(0, found.length)
                    .filter(node -> found[network.nodeIndex(node)].length > 0)
                    .toArray();
            return new Spread(
                    intervals.count(),
                    reached,
                    Arrays.stream(reached)
                            .mapToObj(node -> found[network.nodeIndex(node)])
                            .toArray(float[][]::new));
        };
    }

    private Dose doseOf(Injection injection) {
        if (!model().nodes().has(injection.node())) {
            throw new ProblemException(Problem.error("{0} does not exist", ElementId.node(injection.node())));
        }
        return new Dose(
                simulation.network().nodeIndex(injection.node()),
                injection.kind(),
                injection.strength(),
                nextStep(injection.start()),
                nextStep(injection.stop()));
    }

    /** Sources switch at whole quality steps from the start, however the hydraulic steps cut those up. */
    private long nextStep(Duration time) {
        Timing timing = simulation.timing();
        long wait = Math.min(time.toSeconds(), timing.stop()) - timing.start();
        return timing.start() - Math.floorDiv(-wait, timing.qualityStep()) * timing.qualityStep();
    }
}
