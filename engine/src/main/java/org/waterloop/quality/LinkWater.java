package org.waterloop.quality;

/**
 * The water in the links, and its passage through one of them. Most links hold a single parcel most of the time; that one is
 * kept in a flat array, which spares the processor two look-ups in far memory.
 */
final class LinkWater {
    private final double[] volume;
    private final Reactor reactor;
    private final Batch batch;

    /** The quality of a link's only parcel, or NaN when its {@link Parcels} say what it holds. */
    private final double[] sole;

    private final Parcels[] contents;

    /** Water that a link gave before it had it, to be kept back when it is next filled. */
    private final double[] owed;

    LinkWater(double[] volume, double[] initial, Reactor reactor, Batch batch) {
        this.volume = volume;
        this.reactor = reactor;
        this.batch = batch;
        sole = initial;
        contents = new Parcels[volume.length];
        for (int link = 0; link < volume.length; link++) {
            contents[link] = new Parcels();
        }
        owed = new double[volume.length];
    }

    private boolean isSole(int link) {
        return !Double.isNaN(sole[link]);
    }

    private Parcels spread(int link) {
        if (isSole(link) && volume[link] > 0) {
            contents[link].add(true, volume[link], sole[link], 0);
        }
        sole[link] = Double.NaN;
        return contents[link];
    }

    /** For a link that has given as much as it took. */
    private void gather(int link) {
        Parcels parcels = contents[link];
        if (parcels.count() == (volume[link] > 0 ? 1 : 0) && owed[link] == 0) {
            sole[link] = parcels.isEmpty() ? 0 : parcels.qualityAt(true);
            parcels.clear();
        }
        parcels.thin(batch.mostParcels);
    }

    void fill(int link, double quality) {
        contents[link].clear();
        owed[link] = 0;
        sole[link] = quality;
    }

    /** Whether the link holds none of the substance. A remnant below the limit is taken out. */
    boolean rinse(int link, double limit) {
        if (!isSole(link)) {
            gather(link);
        }
        if (sole[link] < limit) {
            sole[link] = 0;
            return true;
        }
        return false;
    }

    /** The water is stretched or shrunk with the pipe. One that held none is filled with the quality given. */
    void resize(int link, double size, double ifEmpty) {
        if (volume[link] == 0) {
            fill(link, ifEmpty);
        } else {
            contents[link].stretch(size / volume[link]);
        }
        volume[link] = size;
    }

    /** Whether water of this quality would leave the link just as it came. */
    boolean passesUnchanged(int link, double quality) {
        return volume[link] == 0 ? isSole(link) : sole[link] == quality && !reactor.reacts(link);
    }

    /** Lets a volume enter in each step with the qualities of one row, and adds the mass that leaves to another. */
    void pass(int link, boolean atStart, double moved, int source, int target) {
        if (volume[link] == 0 && isSole(link)) {
            double[] rows = batch.rows;
            for (int step = 0; step != batch.steps; step++) {
                rows[target + step] += moved * rows[source + step];
            }
        } else if (isFull(link) && reactor.prepare(link, batch)) {
            batch.summedMass = 0;
            int done = isSole(link) ? passAsOne(link, moved, source, target) : 0;
            if (done < batch.steps) {
                spread(link).pass(atStart, moved, source + done, target + done, batch.steps - done, batch);
                gather(link);
            }
            reactor.book(link, batch);
        } else {
            passStepByStep(link, atStart, moved, source, target);
        }
    }

    boolean reacts(int link) {
        return reactor.reacts(link);
    }

    /** A single step through a link that does not react, without rows. Gives the mass that leaves. */
    double passOnce(int link, boolean atStart, double moved, double entering) {
        double held = volume[link];
        double difference = entering - sole[link];
        if (held > 0 && Math.abs(difference) < batch.tolerance) {
            sole[link] += difference * (moved / (held + moved));
            return moved * sole[link];
        }
        if (moved >= held && isSole(link)) {
            sole[link] = held > 0 ? entering : 0;
            return moved * entering - held * difference;
        }
        spread(link);
        enter(link, atStart, moved, entering);
        double mass = take(link, !atStart, moved, entering);
        gather(link);
        return mass;
    }

    private boolean isFull(int link) {
        return isSole(link) || (owed[link] == 0 && !contents[link].isEmpty());
    }

    /** For as long as what enters joins the parcel, or pushes all of it out. Tells for how many steps that was. */
    private int passAsOne(int link, double moved, int source, int target) {
        double[] rows = batch.rows;
        double held = volume[link];
        double factor = batch.factor;
        double term = batch.term;
        double tolerance = batch.tolerance;
        double share = moved / (held + moved);
        double quality = sole[link];
        double last = 0;
        double sum = 0;
        int step = 0;
        for (int steps = batch.steps; step != steps; step++) {
            double entering = rows[source + step];
            double reacted = quality * factor + term;
            double difference = entering - reacted;
            boolean joins = Math.abs(difference) < tolerance || difference == 0;
            if (!joins && moved < held) {
                break;
            }
            last = quality;
            sum += quality;
            if (joins) {
                quality = reacted + difference * share;
                rows[target + step] += moved * quality;
            } else {
                quality = entering;
                rows[target + step] += moved * entering - held * difference;
            }
        }
        sole[link] = quality;
        batch.lastMass = last * held;
        batch.summedMass = sum * held;
        return step;
    }

    private void passStepByStep(int link, boolean atStart, double moved, int source, int target) {
        Parcels parcels = spread(link);
        for (int step = 0; step < batch.steps; step++) {
            reactor.react(link, parcels, batch.seconds);
            enter(link, atStart, moved, batch.rows[source + step]);
            batch.rows[target + step] += take(link, !atStart, moved, batch.rows[source + step]);
        }
        gather(link);
    }

    /** For a link without flow. */
    void stand(int link) {
        if (!reactor.reacts(link)) {
            return;
        }
        Parcels parcels = spread(link);
        if (!parcels.isEmpty() && reactor.prepare(link, batch)) {
            parcels.stand(batch);
            reactor.book(link, batch);
        } else {
            for (int step = 0; step < batch.steps; step++) {
                reactor.react(link, parcels, batch.seconds);
            }
        }
        gather(link);
    }

    /** Gives the mass of a volume. What the link does not have it takes on credit, with the quality upstream. */
    double take(int link, boolean atStart, double moved, double upstream) {
        Parcels parcels = spread(link);
        double mass = parcels.take(atStart, moved);
        owed[link] += parcels.shortfall;
        return mass + parcels.shortfall * upstream;
    }

    /** After {@link #take}. */
    void enter(int link, boolean atStart, double moved, double quality) {
        double repaid = Math.min(moved, owed[link]);
        owed[link] -= repaid;
        if (moved > repaid) {
            contents[link].add(atStart, moved - repaid, quality, batch.tolerance);
            contents[link].thin(batch.mostParcels);
        }
    }

    boolean holdsWater(int link) {
        return volume[link] > 0 && (isSole(link) || !contents[link].isEmpty());
    }

    /** Of a link that holds water. */
    double qualityAt(int link, boolean atStart) {
        return isSole(link) ? sole[link] : contents[link].qualityAt(atStart);
    }

    double meanQuality(int link) {
        return isSole(link) ? sole[link] : contents[link].mass() / contents[link].volume();
    }

    double mass() {
        double mass = 0;
        for (int link = 0; link < volume.length; link++) {
            mass += isSole(link) ? sole[link] * volume[link] : contents[link].mass();
        }
        return mass;
    }
}
