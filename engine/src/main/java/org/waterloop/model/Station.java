package org.waterloop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pumping station, or several that work together.
 *
 * @param parts the stations that it joins; empty for a station of pumps, each of which names it
 * @param price per kilowatt-hour; null follows the station of which it is a part, and else the model
 */
public record Station(
        String id,
        Kind kind,
        List<String> parts,
        @Nullable Double price,
        @Nullable String pricePattern,
        Remarks remarks)
        implements Element {
    /** What a station consists of. */
    public enum Kind {
        PUMPS,
        PARALLEL,
        SERIES
    }

    public Station {
        parts = List.copyOf(parts);
    }

    public static Station of(String id, Kind kind, String... parts) {
        return new Station(id, kind, List.of(parts), null, null, Remarks.NONE);
    }

    @Override
    public Station withId(String id) {
        return new Station(id, kind, parts, price, pricePattern, remarks);
    }

    public Station withKind(Kind kind) {
        return new Station(id, kind, parts, price, pricePattern, remarks);
    }

    public Station withParts(List<String> parts) {
        return new Station(id, kind, parts, price, pricePattern, remarks);
    }

    public Station withPrice(@Nullable Double price) {
        return new Station(id, kind, parts, price, pricePattern, remarks);
    }

    public Station withPricePattern(@Nullable String pricePattern) {
        return new Station(id, kind, parts, price, pricePattern, remarks);
    }

    @Override
    public Station withRemarks(Remarks remarks) {
        return new Station(id, kind, parts, price, pricePattern, remarks);
    }
}
