package org.waterloop.formats.erd;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Packs cases for {@link ErdWriter#append(ErdOrigin, byte[])}. It is small and never changes, so threads may share it and it
 * may be sent to other machines.
 */
public final class ErdEncoder implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int NOT_STORED = -1;

    private final ErdHeader.Compression compression;
    private final int steps;

    /** For each species, how many elements can have a value. */
    private final int[] places;

    public ErdEncoder(ErdHeader header) {
        ErdNetwork network = header.network();
        this.compression = header.compression();
        this.steps = network.timing().steps();
        this.places = network.species().stream()
                .mapToInt(species -> species.stored() ? network.placesOf(species) : NOT_STORED)
                .toArray();
    }

    /**
     * A case's record, without the number that it gets when it is appended. Elements that are zero throughout are left out.
     *
     * @param species one for each of the network's, stored or not
     * @throws IllegalArgumentException if they do not fit the network
     */
    public byte[] encode(List<ErdSeries> species) {
        if (species.size() != places.length) {
            throw new IllegalArgumentException(species.size() + " species instead of " + places.length);
        }
        Bytes record = new Bytes();
        for (int number = 0; number < places.length; number++) {
            if (places[number] != NOT_STORED) {
                check(species.get(number), places[number]);
                write(record, species.get(number));
            }
        }
        return record.toByteArray();
    }

    private void check(ErdSeries series, int limit) {
        if (series.elements().length != series.values().length) {
            throw new IllegalArgumentException("Each element needs one series");
        }
        int previous = -1;
        for (int position = 0; position < series.elements().length; position++) {
            int element = series.elements()[position];
            if (element <= previous || element >= limit || series.values()[position].length != steps) {
                throw new IllegalArgumentException(
                        "Element " + element + " is out of order, or has not " + steps + " values");
            }
            previous = element;
        }
    }

    private void write(Bytes record, ErdSeries series) {
        int[] kept = IntStream.range(0, series.elements().length)
                .filter(position -> hasValue(series.values()[position]))
                .toArray();
        record.integer(kept.length);
        if (compression == ErdHeader.Compression.RLE) {
            for (int position : kept) {
                RunLengths.write(record.integer(series.elements()[position] + 1), series.values()[position]);
            }
        } else if (kept.length > 0) {
            LzmaBlock.write(
                    record,
                    kept.length,
                    (plain, index) -> plain.integer(series.elements()[kept[index]] + 1)
                            .singles(series.values()[kept[index]], 0, steps));
        }
    }

    private static boolean hasValue(float[] values) {
        for (float value : values) {
            if (value != 0) {
                return true;
            }
        }
        return false;
    }
}
