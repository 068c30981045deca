package org.waterloop.quality;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Action;
import org.waterloop.model.ElementId;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;

/** The quality of all water in a network, for one thread. It is moved on by one set of steady flows after another. */
public final class WaterQuality {
    /** Even a loop of links without volume is followed in steps no shorter than this many seconds. */
    private static final double SHORTEST_STEP = 0.1;

    private static final int BATCHES_PER_CHECKPOINT = 64;

    private final Network network;
    private final double[] volume;
    private final Ledger ledger = new Ledger();
    final Sources sources;
    final LinkWater links;
    final Batch batch;
    final NodeWater nodes;
    final Transport transport;
    final Reactor reactor;
    final FlowOrder order;

    /** The nodes whose head a control or rule can set. Saved hydraulics do not tell when one did. */
    final int[] commanded;

    /** Whether the model's own sources and qualities count. */
    private final boolean asModelled;

    private final long stepSeconds;
    private final boolean accurate;
    private double initialMass;
    private int situationsTaken;
    private int batchesTaken;

    public WaterQuality(Network network, long stepSeconds) {
        this(network, stepSeconds, true);
    }

    private WaterQuality(Network network, long stepSeconds, boolean asModelled) {
        this.asModelled = asModelled;
        QualityKind kind = asModelled ? network.model().options().get(Options.QUALITY) : QualityKind.CHEMICAL;
        this.network = network;
        this.stepSeconds = stepSeconds;
        accurate = network.model().options().get(Options.ACCURATE);
        volume = new double[network.linkCount()];
        Arrays.setAll(
                volume,
                link -> network.link(link) instanceof Pipe pipe ? Physics.area(pipe.diameter()) * pipe.length() : 0);
        sources = new Sources(network, asModelled ? kind : QualityKind.NONE);
        double[] initial = asModelled ? initialQualities(network) : new double[network.nodeCount()];
        double[] inLinks = new double[volume.length];
        Arrays.setAll(inLinks, link -> initial[network.to(link)]);
        batch = new Batch(network.nodeCount(), network.model().options().get(Options.QUALITY_TOLERANCE));
        reactor = new Reactor(network, kind, volume, ledger);
        links = new LinkWater(volume, inLinks, reactor, batch);
        nodes = new NodeWater(network, kind, initial, sources, reactor, batch, ledger);
        transport = new Transport(network, links, nodes, batch);
        order = new FlowOrder(network, volume);
        commanded = commandedNodes(network);
        initialMass = mass();
    }

    /** Water without any of a substance that would react as the model says, and without the model's sources. */
    static WaterQuality clean(Network network, long stepSeconds) {
        return new WaterQuality(network, stepSeconds, false);
    }

    private static int[] commandedNodes(Network network) {
        return network.model().actions().stream()
                .filter(Action.SetHead.class::isInstance)
                .mapToInt(action -> network.nodeIndex(action.target().name()))
                .distinct()
                .toArray();
    }

    private static double[] initialQualities(Network network) {
        Options options = network.model().options();
        boolean trace = options.get(Options.QUALITY) == QualityKind.TRACE;
        double[] initial = new double[network.nodeCount()];
        if (!trace || options.get(Options.TRACE_FROM_INITIAL)) {
            Arrays.setAll(initial, node -> network.node(node).initialQuality());
        }
        if (trace) {
            initial[network.nodeIndex(options.get(Options.TRACE_NODE))] = 100;
        }
        return initial;
    }

    /** Takes the situations up to the start as part of the initial state. */
    public void startAt(long time) {
        takeSituations(time, true);
        initialMass = mass();
    }

    /** Starts from the heads and qualities of an earlier run, where they are not NaN. Each pipe and tank is filled evenly. */
    public void resume(IntToDoubleFunction heads, IntToDoubleFunction atNodes, IntToDoubleFunction inLinks) {
        for (int node = 0; node < network.nodeCount(); node++) {
            if (!Double.isNaN(heads.applyAsDouble(node))) {
                nodes.setHead(node, heads.applyAsDouble(node));
            }
            if (!Double.isNaN(atNodes.applyAsDouble(node))) {
                nodes.fill(node, atNodes.applyAsDouble(node));
            }
        }
        for (int link = 0; link < volume.length; link++) {
            if (!Double.isNaN(inLinks.applyAsDouble(link))) {
                links.fill(link, inLinks.applyAsDouble(link));
            }
        }
        initialMass = mass();
    }

    /** Takes the situations that are due by a time. The mass that they add or take away counts as coming in or going out. */
    public void followSituations(long time) {
        if (situationsTaken < network.schedule().countBy(time)) {
            double before = mass();
            takeSituations(time, false);
            ledger.exchange(mass() - before);
        }
    }

    private void takeSituations(long time, boolean atStart) {
        for (int due = network.schedule().countBy(time); situationsTaken < due; situationsTaken++) {
            for (NewValue value : network.schedule()
                    .entries()
                    .get(situationsTaken)
                    .situation()
                    .values()) {
                if (value.kind().targets(Table.NODES)) {
                    take(value, network.nodeIndex(value.target()), atStart);
                }
            }
        }
        for (int link : network.alteredLinks()) {
            if (network.link(link, time) instanceof Pipe pipe) {
                links.resize(link, Physics.area(pipe.diameter()) * pipe.length(), nodes.quality[network.to(link)]);
                reactor.alter(link, pipe);
            }
        }
    }

    private void take(NewValue value, int node, boolean atStart) {
        switch (value.kind()) {
            case SOURCE -> sources.setStrength(node, network.node(node).source(), value.value());
            case HEAD -> nodes.setHead(node, value.value());
            case TANK_INFLOW -> nodes.offer(node, value.value());
            case QUALITY -> {
                if (asModelled) {
                    setQuality(node, value.value(), atStart || node < network.junctionCount());
                }
            }
            default -> {
                // A new demand shows in the flows.
            }
        }
    }

    /** An initial quality also fills the pipes that end at the node; a junction has no other water to give it to. */
    private void setQuality(int node, double quality, boolean withPipes) {
        nodes.setInitial(node, quality);
        for (int number = 0; withPipes && number < network.degree(node); number++) {
            if (network.to(network.linkAt(node, number)) == node) {
                links.fill(network.linkAt(node, number), quality);
            }
        }
    }

    /**
     * Before a step, gives tanks the water that goes with a head that was set, and works out what they exchange with the
     * outside, from their heads and what the network gives them.
     */
    public void feedTanks(double[] heads, float[] inflows) {
        for (int node : commanded) {
            ledger.exchange(nodes.setHead(node, heads[node]));
        }
        nodes.feedTanks(heads, inflows);
    }

    /**
     * Lets time pass at steady flows.
     *
     * @param outflows what leaves the network at each junction
     * @param patternStep the step of the sources' patterns
     * @param checkpoint is called now and then if that takes very many steps, and may end the work by throwing
     */
    public void advance(long seconds, float[] flows, float[] outflows, long patternStep, Runnable checkpoint) {
        order.follow(flows, (double) stepSeconds);
        sources.follow(patternStep);
        reactor.follow(flows);
        nodes.follow(outflows);
        batchesTaken = 0;
        batch.divide(seconds, stepSeconds, longestStep(), stepsInBatch(), () -> {
            transport.step(order.nodes, flows);
            if (++batchesTaken % BATCHES_PER_CHECKPOINT == 0) {
                checkpoint.run();
            }
        });
    }

    /** At the last flows. */
    double longestStep() {
        return accurate ? Math.max(order.tightestSeconds, SHORTEST_STEP) : Double.POSITIVE_INFINITY;
    }

    int stepsInBatch() {
        return order.circulates ? 1 : Batch.MOST_STEPS;
    }

    /** A link in a loop that the water went round faster than the steps could follow, at the last flows; or -1. */
    public int unresolvedLoop() {
        return accurate && order.tightestSeconds >= SHORTEST_STEP ? -1 : order.tightestLink;
    }

    /** A pipe or tank whose reaction was too fast for the steps, since this was last asked. */
    public Optional<ElementId> takeTooFast() {
        return reactor.takeTooFast();
    }

    /** Starts the sums behind the mean reaction rates anew. */
    public void clearRates() {
        ledger.clearRates();
    }

    public float[] nodeQualities() {
        float[] qualities = new float[network.nodeCount()];
        for (int node = 0; node < qualities.length; node++) {
            qualities[node] = (float) nodes.shown(node);
        }
        return qualities;
    }

    /** The mean over a pipe's water, and for links without volume the mean of their nodes. */
    public float[] linkQualities() {
        float[] qualities = new float[volume.length];
        for (int link = 0; link < qualities.length; link++) {

            qualities[link] = (float)
                    (links.holdsWater(link)
                            ? links.meanQuality(link)
                            : (nodes.quality[network.from(link)] + nodes.quality[network.to(link)]) / 2);
        }
        return qualities;
    }

    /** How fast the concentration in each link changed in the last step, per second and without sign. */
    public float[] reactionRates() {
        return reactor.rate.clone();
    }

    private double mass() {
        double mass = links.mass();
        for (TankContents tank : nodes.tanks) {
            mass += tank == null ? 0 : tank.mass();
        }
        return mass;
    }

    public MassBalance balance() {
        return new MassBalance(
                initialMass,
                ledger.inflow,
                ledger.outflow,
                ledger.reacted,
                mass(),
                ledger.bulk,
                ledger.wall,
                ledger.tank,
                ledger.source);
    }
}
