package org.waterloop.quality;

import java.util.Arrays;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Tank;

/** The quality of all water in a network, for one thread. It is moved on by one set of steady flows after another. */
public final class WaterQuality {
    /** Even a loop of links without volume is followed in steps no shorter than this many seconds. */
    private static final double SHORTEST_STEP = 0.1;

    private final Network network;
    private final double[] volume;
    private final Ledger ledger = new Ledger();
    private final Sources sources;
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
        transport = new Transport(network, volume, sources, ledger);
        reactor = new Reactor(network, transport.contents, volume, ledger);
        order = new FlowOrder(network, volume);
        initialMass = mass();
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
        transport.follow(flows, outflows, reactor.changesPipes());
        for (long done = 0; done < seconds; done += stepSeconds) {
            double length = (double) Math.min(stepSeconds, seconds - done);
            int parts = accurate
                    ? (int) Math.max(1, Math.ceil(length / Math.max(order.tightestSeconds, SHORTEST_STEP)))
                    : 1;
            for (int part = 0; part < parts; part++) {
                react(length / parts);
                transport.step(order.nodes, length / parts);
            }
        }
    }

    private void react(double seconds) {
        reactor.reactInPipes(seconds);
        for (int index = 0; index < transport.tanks.length; index++) {
            TankContents contents = transport.tanks[index];
            if (contents != null) {
                Tank tank = (Tank) network.node(network.junctionCount() + index);
                contents.react((quality, size) -> reactor.reactInTank(tank, quality, size, seconds));
            }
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
            qualities[node] = (float) transport.shown(node);
        }
        return qualities;
    }

    /** The mean over a pipe's water, and for links without volume the mean of their nodes. */
    public float[] linkQualities() {
        float[] qualities = new float[volume.length];
        for (int link = 0; link < qualities.length; link++) {
            Parcels parcels = transport.contents[link];
            qualities[link] = (float)
                    (volume[link] > 0 && !parcels.isEmpty()
                            ? parcels.mass() / parcels.volume()
                            : (transport.quality[network.from(link)] + transport.quality[network.to(link)]) / 2);
        }
        return qualities;
    }

    /** How fast the concentration in each link changed in the last step, per second and without sign. */
    public float[] reactionRates() {
        return reactor.rate.clone();
    }

    private double mass() {
        double mass =
                Arrays.stream(transport.contents).mapToDouble(Parcels::mass).sum();
        for (TankContents tank : transport.tanks) {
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
