package org.waterloop.quality;

import java.util.Arrays;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.QualityKind;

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
    private final double initialMass;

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
