package org.waterloop.quality;

import java.util.Arrays;
import org.waterloop.hydraulics.Network;

/** Moves the water on by a {@link Batch} of steps: each node in turn lets the links that feed it pass their water. */
final class Transport {
    private final Network network;
    private final LinkWater links;
    private final NodeWater nodes;
    private final Batch batch;

    /** The links at each node, one node after another, and where those of each node start. */
    private final int[] linksAt;

    private final int[] firstAt;

    /** The batch in which each node was last mixed, and whether its quality was the same in all steps of it. */
    private final int[] mixedIn;

    private final boolean[] constant;
    private int batchNumber;

    /** The links at which a loop was cut, which are filled after all nodes have been mixed. */
    private final int[] late;

    private int lateCount;

    private float[] flow = {};

    /** The place of each node in the order, if clean nodes are passed over; else empty. */
    private int[] rank = {};

    Transport(Network network, LinkWater links, NodeWater nodes, Batch batch) {
        this.network = network;
        this.links = links;
        this.nodes = nodes;
        this.batch = batch;
        mixedIn = new int[network.nodeCount()];
        constant = new boolean[mixedIn.length];
        late = new int[network.linkCount()];
        linksAt = new int[2 * late.length];
        firstAt = new int[mixedIn.length + 1];
        for (int node = 0; node < mixedIn.length; node++) {
            firstAt[node + 1] = firstAt[node] + network.degree(node);
            for (int number = 0; number < network.degree(node); number++) {
                linksAt[firstAt[node] + number] = network.linkAt(node, number);
            }
        }
    }

    /** With water that is pumped round in a loop, the batch must be of one step. */
    void step(int[] order, float[] flows) {
        begin(flows, rank);
        for (int node : order) {
            mix(node);
        }
        finish();
    }

    /** Starts a batch in which the caller mixes the nodes, by rank, and may leave out those that are clean and stay so. */
    void begin(float[] flows, int[] ranks) {
        rank = ranks;
        flow = flows;
        batchNumber++;
    }

    /** Forgets the batches so far. */
    void clear() {
        Arrays.fill(mixedIn, 0);
        batchNumber = 0;
        lateCount = 0;
    }

    /** Of a node that is mixed: whether its quality is the same in all steps, so that its row may not be filled in. */
    boolean isConstant(int node) {
        return constant[node];
    }

    /** A node that was left out when its turn came gives clean water. */
    private void settle(int upstream, int node) {
        if (rank.length > 0 && rank[upstream] < rank[node]) {
            mixedIn[upstream] = batchNumber;
            constant[upstream] = true;
        }
    }

    /**
     * Lets a link give its water, in a batch of one step, before the node upstream has refilled it. Gives the mass.
     *
     * @param before the quality that this node had before the batch
     */
    double drawEarly(int link, int upstream, double moved, double before) {
        links.stand(link);
        late[lateCount++] = link;
        return links.take(link, network.from(link) != upstream, moved, before);
    }

    void finish() {
        for (int index = 0; index < lateCount; index++) {
            int link = late[index];
            boolean forwards = flow[link] > 0;
            links.enter(
                    link,
                    forwards,
                    Math.abs(flow[link]) * batch.seconds,
                    nodes.quality[forwards ? network.from(link) : network.to(link)]);
        }
        lateCount = 0;
        nodes.showStandingWater(links);
    }

    void mix(int node) {
        mix(node, linksAt, firstAt[node], firstAt[node + 1]);
    }

    /** Takes the node's links from part of a list. For a junction without a source it may lack those by which water leaves. */
    void mix(int node, int[] list, int first, int end) {
        double volumeIn = 0;
        double volumeOut = 0;
        double constantMass = 0;
        boolean varies = false;
        double least = nodes.leastVolume();
        // The short way rounds differently, so it is not for ordinary runs.
        boolean once = batch.steps == 1 && rank.length > 0;
        for (int entry = first; entry != end; entry++) {
            int link = list[entry];
            // 1 at the link's start and -1 at its end, without a branch.
            int side = 1 | (-(network.from(link) ^ node) >> 31);
            double leaving = side * flow[link] * batch.seconds;
            if (leaving < -least) {
                volumeIn -= leaving;
                int upstream = network.otherEnd(link, node);
                if (mixedIn[upstream] != batchNumber) {
                    settle(upstream, node);
                }
                if (once && mixedIn[upstream] == batchNumber && !links.reacts(link)) {
                    constantMass += links.passOnce(link, side < 0, -leaving, nodes.quality[upstream]);
                } else if (constant[upstream]
                        && mixedIn[upstream] == batchNumber
                        && links.passesUnchanged(link, nodes.quality[upstream])) {
                    constantMass -= leaving * nodes.quality[upstream];
                } else {
                    if (!varies) {
                        batch.fill(node, 0);
                    }
                    varies = true;
                    bring(link, upstream, node, -leaving);
                }
            } else if (leaving > least) {
                volumeOut += leaving;

            } else if (side > 0) {
                links.stand(link);
            }
        }

        constant[node] = nodes.mix(node, volumeIn, volumeOut, constantMass, varies);
        mixedIn[node] = batchNumber;
    }

    /** A trickle has no place in the order of the nodes, so it may bring what its upstream node had a batch ago. */
    private void bring(int link, int upstream, int node, double moved) {
        boolean forwards = network.from(link) == upstream;
        if (mixedIn[upstream] == batchNumber) {
            if (constant[upstream]) {
                batch.fill(upstream, nodes.quality[upstream]);
            }
            links.pass(link, forwards, moved, batch.row(upstream), batch.row(node));
        } else if (batch.steps > 1) {
            batch.fill(mixedIn.length, nodes.quality[upstream]);
            links.pass(link, forwards, moved, batch.row(mixedIn.length), batch.row(node));
        } else {
            batch.rows[batch.row(node)] += drawEarly(link, upstream, moved, nodes.quality[upstream]);
        }
    }
}
