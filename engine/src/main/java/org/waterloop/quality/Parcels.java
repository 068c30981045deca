package org.waterloop.quality;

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

    double volume() {
        double volume = 0;
        for (int parcel = 0; parcel < count; parcel++) {
            volume += ring[slot(parcel)];
        }
        return volume;
    }

    double mass() {
        double mass = 0;
        for (int parcel = 0; parcel < count; parcel++) {
            mass += ring[slot(parcel)] * ring[slot(parcel) + 1];
        }
        return mass;
    }

    /** Makes every quality q into factor × q + term, and gives the mass there was before. */
    double scale(double factor, double term) {
        double mass = 0;
        for (int parcel = 0; parcel < count; parcel++) {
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
}
