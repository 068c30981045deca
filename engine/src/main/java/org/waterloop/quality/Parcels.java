package org.waterloop.quality;

import java.util.Arrays;

/**
 * A row of parcels of water, each with a volume and a quality, in a ring buffer. Water can enter and leave at both ends,
 * so nothing has to be turned around when a flow reverses.
 */
final class Parcels {
    /** Volume and quality in turns. */
    private double[] ring = new double[8];

    private int first;
    private int count;

    /** How much the last {@link #take} asked for beyond what was there. */
    double shortfall;

    private int slot(int parcel) {
        return (first + 2 * parcel) & (ring.length - 1);
    }

    private int slotAt(boolean atStart) {
        return atStart ? first : slot(count - 1);
    }

    boolean isEmpty() {
        return count == 0;
    }

    void clear() {
        count = 0;
    }

    double qualityAt(boolean atStart) {
        return ring[slotAt(atStart) + 1];
    }

    /** Water that differs less than the tolerance from the parcel at that end joins it. */
    void add(boolean atStart, double volume, double quality, double tolerance) {
        if (count > 0) {
            int end = slotAt(atStart);
            double difference = quality - ring[end + 1];
            if (Math.abs(difference) < tolerance || difference == 0) {
                ring[end] += volume;
                ring[end + 1] += difference * volume / ring[end];
                return;
            }
        }
        push(atStart, volume, quality);
    }

    private void push(boolean atStart, double volume, double quality) {
        if (2 * count == ring.length) {
            grow();
        }
        count++;
        first = atStart ? slot(-1) : first;
        int end = slotAt(atStart);
        ring[end] = volume;
        ring[end + 1] = quality;
    }

    private void grow() {
        double[] larger = new double[2 * ring.length];
        System.arraycopy(ring, first, larger, 0, ring.length - first);
        System.arraycopy(ring, 0, larger, ring.length - first, first);
        ring = larger;
        first = 0;
    }

    /** Takes a volume from one end, and gives its mass. */
    double take(boolean atStart, double volume) {
        double wanted = volume;
        double mass = 0;
        while (count > 0) {
            int end = slotAt(atStart);
            if (ring[end] > wanted) {
                ring[end] -= wanted;
                shortfall = 0;
                return mass + wanted * ring[end + 1];
            }
            wanted -= ring[end];
            mass += ring[end] * ring[end + 1];
            first = atStart ? slot(1) : first;
            count--;
        }
        shortfall = wanted;
        return mass;
    }

    /**
     * In each of some steps lets the water react, a volume enter with the quality in one row, and as much leave at the other
     * end, whose mass is added to another row. The parcels keep their old qualities until the end, with a scale and a shift
     * that hold for all of them, and the newest parcel stays out of the ring.
     */
    void pass(boolean atStart, double volume, int source, int target, int steps, Batch batch) {
        double[] rows = batch.rows;
        double factor = batch.factor;
        double undoing = 1 / factor;
        double term = batch.term;
        double tolerance = batch.tolerance;
        double held = factor == 1 ? 0 : mass();
        double newestVolume = ring[slotAt(atStart)];
        double newest = ring[slotAt(atStart) + 1];
        first = atStart ? slot(1) : first;
        count--;
        double scale = 1;
        double inverse = 1;
        double shift = 0;
        double lastMass = 0;
        double summedMass = batch.summedMass;
        for (int step = 0; step != steps; step++) {
            lastMass = held * scale;
            summedMass += lastMass;
            scale *= factor;
            inverse *= undoing;
            shift += term;
            double entering = (rows[source + step] - shift) * inverse;
            double difference = entering - newest;
            if (Math.abs(difference) < tolerance * inverse || difference == 0) {
                newestVolume += volume;
                newest += difference * (volume / newestVolume);
            } else {
                push(atStart, newestVolume, newest);
                newestVolume = volume;
                newest = entering;
            }
            double mass = 0;
            double rest = volume;
            if (count > 0) {
                mass = take(!atStart, volume);
                rest = shortfall;
            }
            newestVolume -= rest;
            mass += rest * newest;
            held += volume * entering - mass;
            rows[target + step] += mass * scale + volume * shift;
        }
        push(atStart, newestVolume, newest);
        if (scale != 1 || shift != 0) {
            scale(scale, shift);
        }
        batch.lastMass = lastMass;
        batch.summedMass = summedMass;
    }

    /** Lets the water react for the steps of the batch. */
    void stand(Batch batch) {
        double scale = 1;
        double last = 1;
        double sum = 0;
        for (int step = 0; step != batch.steps; step++) {
            last = scale;
            sum += scale;
            scale *= batch.factor;
        }
        double mass = scale(scale, batch.steps * batch.term);
        batch.lastMass = last * mass;
        batch.summedMass = sum * mass;
    }

    void stretch(double factor) {
        for (int parcel = 0; parcel != count; parcel++) {
            ring[slot(parcel)] *= factor;
        }
    }

    double volume() {
        double volume = 0;
        for (int parcel = 0; parcel != count; parcel++) {
            volume += ring[slot(parcel)];
        }
        return volume;
    }

    double mass() {
        double mass = 0;
        for (int parcel = 0; parcel != count; parcel++) {
            mass += ring[slot(parcel)] * ring[slot(parcel) + 1];
        }
        return mass;
    }

    /** Makes every quality q into factor × q + term, and gives the mass there was before. */
    double scale(double factor, double term) {
        double mass = 0;
        for (int parcel = 0; parcel != count; parcel++) {
            int slot = slot(parcel);
            mass += ring[slot] * ring[slot + 1];
            ring[slot + 1] = factor * ring[slot + 1] + term;
        }
        return mass;
    }

    int count() {
        return count;
    }

    double volume(int parcel) {
        return ring[slot(parcel)];
    }

    double quality(int parcel) {
        return ring[slot(parcel) + 1];
    }

    void setQuality(int parcel, double quality) {
        ring[slot(parcel) + 1] = quality;
    }

    /**
     * Keeps the row from growing without end, as it would with a tolerance of 0 and tiny steps. One that has more parcels than the
     * most given loses at least a quarter of them, by mixing the neighbours for which that moves the least mass.
     */
    void thin(int most) {
        if (count <= most) {
            return;
        }
        double[] costs = new double[count / 2];
        Arrays.setAll(costs, this::costOfMixing);
        Arrays.sort(costs);
        double median = costs[costs.length / 2];
        int kept = 0;
        for (int parcel = 0; parcel < count; parcel++) {
            boolean mixes = parcel % 2 == 0 && parcel + 1 < count && costOfMixing(parcel / 2) <= median;
            double volume = volume(parcel);
            double quality = quality(parcel);
            if (mixes) {
                parcel++;
                volume += volume(parcel);
                quality += volume > 0 ? (quality(parcel) - quality) * volume(parcel) / volume : 0;
            }
            ring[slot(kept)] = volume;
            setQuality(kept++, quality);
        }
        count = kept;
    }

    private double costOfMixing(int pair) {
        return Math.abs(quality(2 * pair) - quality(2 * pair + 1)) * Math.min(volume(2 * pair), volume(2 * pair + 1));
    }
}
