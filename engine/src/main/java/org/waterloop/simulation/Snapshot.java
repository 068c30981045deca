package org.waterloop.simulation;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Valve;

/**
 * The whole network at one time. Nodes and links are given by their position in the model's lists, values are in SI
 * units, and NaN means that there is no value. It is immutable.
 */
public final class Snapshot {
    private static final LinkState[] STATES = LinkState.values();

    final Network network;
    final SteadyState hydraulics;
    final @Nullable QualityState quality;

    Snapshot(Network network, SteadyState hydraulics, @Nullable QualityState quality) {
        this.network = network;
        this.hydraulics = hydraulics;
        this.quality = quality;
    }

    public Model model() {
        return network.model();
    }

    public Duration time() {
        return Duration.ofSeconds(hydraulics.time());
    }

    public NodeResult node(String id) {
        return node(model().nodes().requirePosition(id));
    }

    public NodeResult node(int node) {
        return new NodeResult(
                head(node), pressure(node), demandEntered(node), delivered(node), demand(node), nodeQuality(node));
    }

    public LinkResult link(String id) {
        return link(model().links().requirePosition(id));
    }

    public LinkResult link(int link) {
        return new LinkResult(
                flow(link), velocity(link), headLoss(link), state(link), setting(link), linkQuality(link));
    }

    /** Whether the node has no open path to a tank or fixed head. It then has no head, and gets no water. */
    public boolean isCutOff(int node) {
        return Double.isNaN(head(node));
    }

    /** In metres above datum. */
    public double head(int node) {
        return hydraulics.head()[network.nodeIndex(node)];
    }

    /** In metres of water above the node's elevation. */
    public double pressure(int node) {
        return head(node) - network.elevation(network.nodeIndex(node));
    }

    /** What the users at a junction ask for. */
    public double demandEntered(int node) {
        return ofJunction(hydraulics.entered(), node);
    }

    /** What the users at a junction get. */
    public double delivered(int node) {
        return ofJunction(hydraulics.delivered(), node);
    }

    private double ofJunction(float[] values, int node) {
        int index = network.nodeIndex(node);
        return index < network.junctionCount() ? values[index] : Double.NaN;
    }

    /** All that leaves the network at a junction, emitter and leaks included; for other nodes the flow into them. */
    public double demand(int node) {
        return hydraulics.outflow()[network.nodeIndex(node)];
    }

    /** In the model's own unit: a concentration, hours of age, or percent from the traced node. */
    public double nodeQuality(int node) {
        return quality == null ? Double.NaN : quality.nodes()[network.nodeIndex(node)];
    }

    /** In m³/s; positive from the link's first node to its second. */
    public double flow(int link) {
        return hydraulics.flow()[network.linkIndex(link)];
    }

    /** The link as it is at this time, with the size, roughness and power that situations have given it. */
    public Link element(int link) {
        return network.link(network.linkIndex(link), hydraulics.time());
    }

    /** Without sign; pumps and hydrants have none. */
    public double velocity(int link) {
        return Math.abs(flow(link)) / Physics.area(boreOf(element(link)));
    }

    static double boreOf(Link link) {
        return link instanceof Pipe pipe
                ? pipe.diameter()
                : link instanceof Valve valve ? valve.diameter() : Double.NaN;
    }

    static LinkState stateOf(byte code) {
        return STATES[code];
    }

    /** The head lost over the whole link: without sign, but negative for a pump's gain, and 0 where nothing can flow. */
    public double headLoss(int link) {
        int index = network.linkIndex(link);
        double drop = hydraulics.head()[network.from(index)] - hydraulics.head()[network.to(index)];
        if (!state(link).isOpen() || Double.isNaN(drop)) {
            return 0;
        }
        return network.link(index) instanceof Pump ? drop : Math.abs(drop);
    }

    public LinkState state(int link) {
        return stateOf(hydraulics.states()[network.linkIndex(link)]);
    }

    /** A pump's speed, or what a valve works to. */
    public double setting(int link) {
        int index = network.linkIndex(link) - network.pipeCount();
        return index < 0 ? Double.NaN : hydraulics.settings()[index];
    }

    /** The mean over a pipe's water; for other links the mean of their two nodes. */
    public double linkQuality(int link) {
        return quality == null ? Double.NaN : quality.links()[network.linkIndex(link)];
    }

    /** How fast the concentration in a pipe changes, per second and without sign. */
    public double reactionRate(int link) {
        return quality == null ? Double.NaN : quality.reactionRates()[network.linkIndex(link)];
    }
}
