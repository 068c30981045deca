package org.waterloop.hydraulics;

/** The dead ends of a network, whose flows follow from what leaves their nodes, and their heads from those. */
final class Branches {
    /** The sum of the sizes of their flows. */
    double total;

    private final State state;
    private final Strand strand;
    private final int[] parent;
    private final double[] loss;
    private final double[] gradient;

    Branches(State state) {
        this.state = state;
        strand = state.network.folding.branches;
        parent = state.network.folding.parent;
        loss = new double[parent.length];
        gradient = new double[parent.length];
    }

    /** Hands each node's load on to the node that feeds it, which leaves the loads of these nodes as their links' flows. */
    void carry(double[] load) {
        double sum = 0;
        for (int node = 0; node < parent.length; node++) {
            load[parent[node]] += load[node];
            sum += Math.abs(load[node]);
        }
        total = sum;
        strand.friction.evaluate(0, parent.length, load, loss, gradient);
        strand.writeFlows(load, state.flow);
    }

    void writeHeads() {
        double[] head = state.head;
        for (int node = parent.length - 1; node >= 0; node--) {
            head[node] = head[parent[node]] - loss[node];
        }
    }
}
