package org.waterloop.quality;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;

/** The quality of all water in a network, for one thread. It is moved on by one set of steady flows after another. */
public final class WaterQuality {
    /** Even a loop of links without volume is followed in steps no shorter than this many seconds. */
    private static final double SHORTEST_STEP = 0.1;

    private final Network network;
    private final double[] volume;
    private final Ledger ledger = new Ledger();
    private final Sources sources;
    private final LinkWater links;
    private final Batch batch;
    private final NodeWater nodes;
    private final Transport transport;
    private final Reactor reactor;
    private final FlowOrder order;
    private final long stepSeconds;
    private final boolean accurate;
    private double initialMass;
    private int situationsTaken;

    public WaterQuality(Network network, long stepSeconds) {
        this.network = network;
        this.stepSeconds = stepSeconds;
        accurate = network.model().options().get(Options.ACCURATE);
        volume = new double[network.linkCount()];
        Arrays.setAll(
                volume,
                link -> network.link(link) instanceof Pipe pipe ? Physics.area(pipe.diameter()) * pipe.length() : 0);
        sources = new Sources(network);
        double[] initial = initialQualities(network);
        double[] inLinks = new double[volume.length];
        Arrays.setAll(inLinks, link -> initial[network.to(link)]);
        batch = new Batch(network.nodeCount(), network.model().options().get(Options.QUALITY_TOLERANCE));
        reactor = new Reactor(network, volume, ledger);
        links = new LinkWater(volume, inLinks, reactor, batch);
        nodes = new NodeWater(network, initial, sources, reactor, batch, ledger);
        transport = new Transport(network, links, nodes, batch);
        order = new FlowOrder(network, volume);
        initialMass = mass();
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
            book(() -> takeSituations(time, false));
        }
    }

    /** Gives a tank the water that goes with a head, of the quality that it has. */
    public void setHead(int tank, double head) {
        book(() -> nodes.setHead(tank, head));
    }

    private void book(Runnable change) {
        double before = mass();
        change.run();
        double added = mass() - before;
        ledger.inflow += Math.max(0, added);
        ledger.outflow += Math.max(0, -added);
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
            case QUALITY -> setQuality(node, value.value(), atStart || node < network.junctionCount());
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

    /** Before a step, works out what tanks exchange with the outside, from their heads and what the network gives them. */
    public void feedTanks(double[] heads, float[] inflows) {
        nodes.feedTanks(heads, inflows);
    }

    /**
     * Lets time pass at steady flows.
     *
     * @param outflows what leaves the network at each junction
     * @param patternStep the step of the sources' patterns
     */
    public void advance(long seconds, float[] flows, float[] outflows, long patternStep) {
        order.follow(flows, (double) stepSeconds);
        sources.follow(patternStep);
        reactor.follow(flows);
        nodes.follow(outflows);
        take(seconds / stepSeconds, (double) stepSeconds, flows);
        take(seconds % stepSeconds > 0 ? 1 : 0, (double) (seconds % stepSeconds), flows);
    }

    private void take(long steps, double length, float[] flows) {
        int parts =
                accurate ? (int) Math.max(1, Math.ceil(length / Math.max(order.tightestSeconds, SHORTEST_STEP))) : 1;
        batch.seconds = length / parts;
        for (long left = steps * parts; left > 0; left -= batch.steps) {
            batch.steps = order.circulates ? 1 : (int) Math.min(left, Batch.MOST_STEPS);
            transport.step(order.nodes, flows);
        }
    }

    /** A link in a loop that the water went round faster than the steps could follow, at the last flows; or -1. */
    public int unresolvedLoop() {
        return accurate && order.tightestSeconds >= SHORTEST_STEP ? -1 : order.tightestLink;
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
