package org.waterloop.quality;

/**
 * Transport steps of equal length that are taken together: each link takes them all before the water goes on to the next,
 * which keeps the link in the processor's registers.
 */
final class Batch {
    static final int MOST_STEPS = 16;

    /** In one pipe or tank: four weeks of water that comes in steps of five minutes and never merges. */
    static final int MOST_PARCELS = 8192;

    /** A step that is taken in parts shares that number out among them, so that it takes no longer, but never below this. */
    private static final int FEWEST_PARCELS = 128;

    /** A row for each node, and a spare one, of the quality in each step. While a node is mixed, it holds the mass that arrives. */
    final double[] rows;

    final double tolerance;
    int steps;
    double seconds;
    int mostParcels = MOST_PARCELS;

    /** When the first step starts, in seconds of the run. Only a {@link Dose} goes by it. */
    double time;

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

    /**
     * Takes a stretch of steady flows in batches: whole steps, and then what is left.
     *
     * @param longest steps that are longer are taken in equal parts
     * @param most the number of steps in a batch
     */
    void divide(long stretch, long step, double longest, int most, Runnable taker) {
        take(stretch / step, (double) step, longest, most, taker);
        take(stretch % step > 0 ? 1 : 0, (double) (stretch % step), longest, most, taker);
    }

    private void take(long count, double length, double longest, int most, Runnable taker) {
        int parts = (int) Math.max(1, Math.ceil(length / longest));
        seconds = length / parts;
        mostParcels = Math.max(FEWEST_PARCELS, MOST_PARCELS / parts);
        double first = time;
        for (long done = 0; done < count * parts; done += steps) {
            steps = (int) Math.min(count * parts - done, most);
            time = first + (double) done * seconds;
            taker.run();
        }
        time = first + (double) count * length;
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
