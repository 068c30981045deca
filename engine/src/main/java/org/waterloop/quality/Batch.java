package org.waterloop.quality;

/**
 * Transport steps of equal length that are taken together: each link takes them all before the water goes on to the next,
 * which keeps the link in the processor's registers.
 */
final class Batch {
    static final int MOST_STEPS = 16;

    /** A row for each node, and a spare one, of the quality in each step. While a node is mixed, it holds the mass that arrives. */
    final double[] rows;

    final double tolerance;
    int steps;
    double seconds;

    /** In each step the link that is being passed turns a quality q into factor × q + term. */
    double factor;

    double term;

    /** The mass that this link held at the start of the last step, and the sum of that over all steps. */
    double lastMass;

    double summedMass;

    Batch(int nodeCount, double tolerance) {
        this.tolerance = tolerance;
        rows = new double[(nodeCount + 1) * MOST_STEPS];
    }

    int row(int node) {
        return node * steps;
    }

    void fill(int node, double value) {
        for (int slot = row(node), end = slot + steps; slot != end; slot++) {
            rows[slot] = value;
        }
    }
}
