package org.waterloop.hydraulics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.law.Friction;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;

/** All that changes while a network is solved, as bare arrays for the parts of the solver to work on. */
final class State {
    final Network network;
    final double headTolerance;
    final double flowTolerance;

    final double[] head;
    /** What the users at each junction ask for. */
    final double[] demand;
    /** What they get. */
    final double[] delivered;
    /** All that leaves each junction: what is delivered, and what emitters and leaks let out. */
    final double[] outflow;
    /** For nodes with a known head: whether they refuse to take water, and whether they refuse to give it. */
    final boolean[] full;

    final boolean[] empty;
    /** Whether a tank at a limit throttles its links instead of closing them. */
    final boolean[] throttles;
    /** For a tank whose level moves with the solution: the flow that raises it by a metre, and where it starts. */
    final double[] capacity;

    final double[] startHead;

    final double[] flow;
    /** Each link's law, made linear at its present flow: the loss there, and the flow gained per metre of head. */
    final double[] loss;

    final double[] conductance;
    /** What each link was told to do. */
    final LinkStatus[] status;
    /** What it does. */
    final LinkState[] state;

    final double[] setting;
    /** For valves: the factor of Q² in their loss. */
    final double[] resistance;

    /** The power of each pump, counted from the first link that is no pipe. */
    final double[] power;

    /** The friction of the pipes as situations have left them by this time. */
    Friction friction;

    long alteredAt = Long.MIN_VALUE;

    /** Counts changes to states and settings, so that whatever follows from them knows when it is out of date. */
    int revision;

    State(Network network) {
        this.network = network;
        Options options = network.model().options();
        headTolerance = options.get(Options.HEAD_TOLERANCE);
        flowTolerance = options.get(Options.FLOW_TOLERANCE);
        head = new double[network.nodeCount()];
        demand = new double[network.junctionCount];
        delivered = new double[network.junctionCount];
        outflow = new double[network.junctionCount];
        full = new boolean[network.nodeCount()];
        empty = new boolean[network.nodeCount()];
        throttles = new boolean[network.nodeCount()];
        capacity = new double[network.nodeCount()];
        startHead = new double[network.nodeCount()];
        int links = network.linkCount();
        flow = new double[links];
        loss = new double[links];
        conductance = new double[links];
        status = new LinkStatus[links];
        state = new LinkState[links];
        setting = new double[links];
        resistance = new double[links];
        friction = network.friction;
        power = new double[links - network.pipeCount];
        readPowers();
    }

    Link link(int link) {
        return network.link(link, alteredAt);
    }

    private void readPowers() {
        Arrays.setAll(power, index -> link(network.pipeCount + index) instanceof Pump pump ? pump.power() : 0);
    }

    /** Gives links the sizes and powers of a time, and tells whether any has changed. */
    boolean alter(long time) {
        boolean changed = network.alteredLinks().stream()
                .anyMatch(link -> !network.link(link, time).equals(link(link)));
        alteredAt = time;
        if (changed) {
            friction = Friction.of(
                    IntStream.range(0, network.pipeCount)
                            .mapToObj(link -> (Pipe) link(link))
                            .toList(),
                    network.model().options());
            readPowers();
            revision++;
        }
        return changed;
    }

    void set(int link, LinkState next) {
        state[link] = next;
        revision++;
    }

    double upstream(int link) {
        return head[network.from[link]];
    }

    double downstream(int link) {
        return head[network.to[link]];
    }

    double drop(int link) {
        return upstream(link) - downstream(link);
    }

    boolean flowsBackwards(int link) {
        return flow[link] < -flowTolerance;
    }

    /** What a valve loses at its present flow when it is wide open. */
    double openLoss(int link) {
        return resistance[link] * flow[link] * flow[link];
    }

    /** The flow that the links bring to a node, less what they take away. */
    double inflow(int node) {
        double sum = 0;
        for (int number = 0; number < network.degree(node); number++) {
            int link = network.linkAt(node, number);
            if (state[link].isOpen()) {
                sum += network.to[link] == node ? flow[link] : -flow[link];
            }
        }
        return sum;
    }

    void setLaw(int link, double lossAtFlow, double gradient) {
        loss[link] = lossAtFlow;
        conductance[link] = 1 / Math.max(gradient, Physics.LEAST_GRADIENT);
    }

    /** Takes over all that another state of the network knows. */
    void copy(State other) {
        copy(other.head, head);
        copy(other.demand, demand);
        copy(other.delivered, delivered);
        copy(other.outflow, outflow);
        copy(other.capacity, capacity);
        copy(other.startHead, startHead);
        copy(other.flow, flow);
        copy(other.setting, setting);
        copy(other.resistance, resistance);
        copy(other.power, power);
        friction = other.friction;
        alteredAt = other.alteredAt;
        System.arraycopy(other.full, 0, full, 0, full.length);
        System.arraycopy(other.empty, 0, empty, 0, empty.length);
        System.arraycopy(other.throttles, 0, throttles, 0, throttles.length);
        System.arraycopy(other.status, 0, status, 0, status.length);
        System.arraycopy(other.state, 0, state, 0, state.length);
        revision++;
    }

    static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }
}
