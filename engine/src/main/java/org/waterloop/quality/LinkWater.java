package org.waterloop.quality;

/** The water in the links, and its passage through one of them. */
final class LinkWater {
    final Parcels[] contents;

    private final double[] volume;
    private final Reactor reactor;
    private final Batch batch;

    /** Water that a link gave before it had it, to be kept back when it is next filled. */
    private final double[] owed;

    LinkWater(Parcels[] contents, double[] volume, Reactor reactor, Batch batch) {
        this.contents = contents;
        this.volume = volume;
        this.reactor = reactor;
        this.batch = batch;
        owed = new double[volume.length];
    }

    /** Whether water of this quality would leave the link just as it came. */
    boolean passesUnchanged(int link, double quality) {
        return !reactor.reacts(link) && owed[link] == 0 && contents[link].holdsOnly(quality);
    }

    /** Lets a volume enter in each step with the qualities of one row, and adds the mass that leaves to another. */
    void pass(int link, boolean atStart, double moved, int source, int target) {
        Parcels parcels = contents[link];
        double[] rows = batch.rows;
        if (volume[link] == 0 && parcels.isEmpty() && owed[link] == 0) {
            for (int step = 0; step < batch.steps; step++) {
                rows[target + step] += moved * rows[source + step];
            }
        } else if (owed[link] == 0 && !parcels.isEmpty() && reactor.prepare(link, batch)) {
            parcels.pass(atStart, moved, source, target, batch);
            reactor.book(link, batch);
        } else {
            for (int step = 0; step < batch.steps; step++) {
                reactor.react(link, batch.seconds);
                fill(link, atStart, moved, rows[source + step]);
                rows[target + step] += take(link, !atStart, moved, rows[source + step]);
            }
        }
    }

    /** For a link without flow. */
    void stand(int link) {
        if (!reactor.reacts(link)) {
            return;
        }
        if (!contents[link].isEmpty() && reactor.prepare(link, batch)) {
            contents[link].stand(batch);
            reactor.book(link, batch);
        } else {
            for (int step = 0; step < batch.steps; step++) {
                reactor.react(link, batch.seconds);
            }
        }
    }

    /** Gives the mass of a volume. What the link does not have it takes on credit, with the quality upstream. */
    double take(int link, boolean atStart, double moved, double upstream) {
        double mass = contents[link].take(atStart, moved);
        owed[link] += contents[link].shortfall;
        return mass + contents[link].shortfall * upstream;
    }

    void fill(int link, boolean atStart, double moved, double quality) {
        double repaid = Math.min(moved, owed[link]);
        owed[link] -= repaid;
        if (moved > repaid) {
            contents[link].add(atStart, moved - repaid, quality, batch.tolerance);
        }
    }
}
