package org.waterloop.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Link;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;

/**
 * Reads a quantity for all nodes or links at once, in the order of the model: the same values as {@link Quantity#read}, many
 * times faster. It is for one thread, and for the snapshots of one simulation.
 */
public final class Columns {
    private final Network network;
    private final int[] nodeIndex;
    private final int[] linkIndex;

    // In the order of the model. What an element does not have is NaN.
    private final double[] elevation;
    private final double[] inverseArea;
    private final double[] inverseLength;
    private final double[] diameter;
    private final int[] from;
    private final int[] to;
    private final int[] pumps;

    // Of the snapshot that was read last, since several quantities follow from them.
    private final double[] velocity;
    private final double[] loss;
    private @Nullable Snapshot derivedFrom;

    public Columns(Snapshot any) {
        network = any.network;
        nodeIndex = new int[network.nodeCount()];
        elevation = new double[nodeIndex.length];
        for (int node = 0; node < nodeIndex.length; node++) {
            nodeIndex[node] = network.nodeIndex(node);
            elevation[node] = network.elevation(nodeIndex[node]);
        }
        linkIndex = new int[network.linkCount()];
        inverseArea = new double[linkIndex.length];
        inverseLength = new double[linkIndex.length];
        diameter = new double[linkIndex.length];
        from = new int[linkIndex.length];
        to = new int[linkIndex.length];
        velocity = new double[linkIndex.length];
        loss = new double[linkIndex.length];
        int[] found = new int[linkIndex.length];
        int count = 0;
        for (int link = 0; link < linkIndex.length; link++) {
            found[count] = link;
            count += measure(link, network.link(network.linkIndex(link))) instanceof Pump ? 1 : 0;
        }
        pumps = Arrays.copyOf(found, count);
    }

    private Link measure(int link, Link element) {
        int index = network.linkIndex(link);
        linkIndex[link] = index;
        from[link] = network.from(index);
        to[link] = network.to(index);
        diameter[link] = Snapshot.boreOf(element);
        inverseArea[link] = 1 / Physics.area(diameter[link]);
        inverseLength[link] = element instanceof Pipe pipe && pipe.length() > 0 ? 1 / pipe.length() : Double.NaN;
        return element;
    }

    /** Fills the start of the array. */
    public void read(Snapshot snapshot, Quantity quantity, double[] values) {
        if (quantity instanceof NodeQuantity ofNodes) {
            read(snapshot, ofNodes, values);
        } else {
            read(snapshot, (LinkQuantity) quantity, values);
        }
    }

    private void read(Snapshot snapshot, NodeQuantity quantity, double[] values) {
        switch (quantity) {
            case HEAD -> heads(snapshot.hydraulics.head(), 0, values);
            case PRESSURE -> heads(snapshot.hydraulics.head(), 1, values);
            case DEMAND -> gather(snapshot.hydraulics.outflow(), nodeIndex, values);
            case QUALITY -> gather(snapshot.quality == null ? null : snapshot.quality.nodes(), nodeIndex, values);
            case DEMAND_ENTERED, SHARE_SUPPLIED -> oneByOne(snapshot, quantity, nodeIndex.length, values);
        }
    }

    private void read(Snapshot snapshot, LinkQuantity quantity, double[] values) {
        derive(snapshot);
        switch (quantity) {
            case FLOW -> gather(snapshot.hydraulics.flow(), linkIndex, values);
            case VELOCITY -> System.arraycopy(velocity, 0, values, 0, velocity.length);
            case HEAD_LOSS -> System.arraycopy(loss, 0, values, 0, loss.length);
            case GRADIENT -> gradients(values);
            case FRICTION_FACTOR -> frictionFactors(values);
            case QUALITY -> gather(snapshot.quality == null ? null : snapshot.quality.links(), linkIndex, values);
            case REACTION_RATE ->
                gather(snapshot.quality == null ? null : snapshot.quality.reactionRates(), linkIndex, values);
            case TRAVEL_TIME, POWER -> oneByOne(snapshot, quantity, linkIndex.length, values);
        }
    }

    /** Whether every link has the same state and setting in both, as far as can be told at once. */
    @SuppressWarnings({"ReferenceEquality", "ArrayEquals"}) // Snapshots share these arrays while nothing changes.
    public static boolean haveSameStates(Snapshot one, Snapshot other) {
        return one.hydraulics.states() == other.hydraulics.states()
                && one.hydraulics.settings() == other.hydraulics.settings();
    }

    private static void oneByOne(Snapshot snapshot, Quantity quantity, int count, double[] values) {
        for (int position = 0; position < count; position++) {
            values[position] = quantity.read(snapshot, position);
        }
    }

    private static void gather(float @Nullable [] source, int[] index, double[] values) {
        if (source == null) {
            Arrays.fill(values, 0, index.length, Double.NaN);
            return;
        }
        for (int position = 0; position < index.length; position++) {
            values[position] = source[index[position]];
        }
    }

    private void heads(double[] head, double aboveGround, double[] values) {
        for (int node = 0; node < nodeIndex.length; node++) {
            values[node] = head[nodeIndex[node]] - aboveGround * elevation[node];
        }
    }

    @SuppressWarnings("ReferenceEquality") // A snapshot has no other equality.
    private void derive(Snapshot snapshot) {
        if (snapshot != derivedFrom) {
            derivedFrom = snapshot;
            for (int altered : network.alteredLinks()) {
                int link =
                        network.model().links().position(network.link(altered).id());
                measure(link, snapshot.element(link));
            }
            derive(snapshot.hydraulics);
            for (int pump : pumps) {
                loss[pump] = snapshot.headLoss(pump);
            }
        }
    }

    private void derive(SteadyState state) {
        double[] head = state.head();
        float[] flow = state.flow();
        byte[] states = state.states();
        for (int link = 0; link < loss.length; link++) {
            velocity[link] = Math.abs(flow[linkIndex[link]]) * inverseArea[link];
            double drop = Math.abs(head[from[link]] - head[to[link]]);
            loss[link] = drop > 0 && Snapshot.stateOf(states[linkIndex[link]]).isOpen() ? drop : 0;
        }
    }

    private void gradients(double[] values) {
        for (int link = 0; link < loss.length; link++) {
            values[link] = loss[link] * inverseLength[link];
        }
    }

    private void frictionFactors(double[] values) {
        for (int link = 0; link < loss.length; link++) {
            values[link] =
                    LinkQuantity.frictionFactor(diameter[link], loss[link] * inverseLength[link], velocity[link]);
        }
    }
}
