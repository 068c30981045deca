package org.waterloop.model.field;

import java.util.List;
import org.waterloop.model.Dimension;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;

/** The fields of a pumping station. */
public final class StationFields {
    public static final Field<Station.Kind> KIND = Field.of(
            Station.class,
            "station_kind",
            "Consists of",
            ValueType.Choice.of(Station.Kind.class),
            Station::kind,
            Station::withKind);
    public static final Field<Double> PRICE = Field.optional(
            Station.class,
            "station_price",
            "Price per kWh",
            ValueType.Decimal.notNegative(Dimension.NONE),
            Station::price,
            Station::withPrice);
    public static final Field<String> PRICE_PATTERN = Field.optional(
            Station.class,
            "station_price_pattern",
            "Price pattern",
            new ValueType.Reference(Table.PATTERNS),
            Station::pricePattern,
            Station::withPricePattern);

    static final List<Field<?>> ALL = List.of(KIND, PRICE, PRICE_PATTERN);

    private StationFields() {}
}
