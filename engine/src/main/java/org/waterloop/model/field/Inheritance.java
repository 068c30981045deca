package org.waterloop.model.field;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Pump;
import org.waterloop.model.PumpEnergy;
import org.waterloop.model.Station;
import org.waterloop.model.Stations;

/** What a calculation takes for a field or an option that is left empty. */
public final class Inheritance {
    private static final Map<Field<?>, Option<?>> GLOBALS = Map.of(
            NodeFields.PRESSURE_THRESHOLD,
            Options.PRESSURE_THRESHOLD,
            NodeFields.MAXIMUM_CHANGE,
            Options.MAXIMUM_LEVEL_CHANGE,
            NodeFields.TANK_COEFFICIENT,
            Options.BULK_COEFFICIENT,
            LinkFields.BULK_COEFFICIENT,
            Options.BULK_COEFFICIENT,
            LinkFields.WALL_COEFFICIENT,
            Options.WALL_COEFFICIENT,
            LinkFields.ENERGY_PRICE,
            Options.ENERGY_PRICE,
            LinkFields.PRICE_PATTERN,
            Options.PRICE_PATTERN);

    private Inheritance() {}

    /** Empty if there is no such value, or none that holds for all elements. */
    public static <V> Optional<V> of(Field<V> field, Options options) {
        Class<V> type = field.type().javaType();
        if (field.equals(NodeFields.PRESSURE_THRESHOLD) && !options.get(Options.PRESSURE_DRIVEN)) {
            return Optional.of(type.cast(0.0));
        }
        if (field.equals(LinkFields.WALL_COEFFICIENT) && options.get(Options.ROUGHNESS_CORRELATION) != 0) {
            return Optional.empty();
        }
        boolean hourly = DemandFields.categoryOf(field).stream()
                .anyMatch(category -> DemandFields.of(category).pattern().equals(field));
        Option<?> global = hourly ? Options.DEFAULT_PATTERN : GLOBALS.get(field);
        return global == null ? Optional.empty() : options.find(global).map(type::cast);
    }

    /** The same for some elements, whose tariff may be that of a station. Empty if they would take different values. */
    public static <V> Optional<V> of(Field<V> field, List<ElementId> elements, Model model) {
        boolean price = field.equals(LinkFields.ENERGY_PRICE) || field.equals(StationFields.PRICE);
        if (!price && !field.equals(LinkFields.PRICE_PATTERN) && !field.equals(StationFields.PRICE_PATTERN)) {
            return of(field, model.options());
        }
        Stations stations = Stations.of(model);
        List<Optional<V>> values = elements.stream()
                .flatMap(id -> model.find(id).stream())
                .map(element ->
                        tariff(element, price, stations).map(field.type().javaType()::cast))
                .distinct()
                .toList();
        return values.size() == 1 ? values.get(0) : Optional.empty();
    }

    private static Optional<?> tariff(Element element, boolean price, Stations stations) {
        if (element instanceof Station station) {
            Station bare = station.withPrice(null).withPricePattern(null);
            return price ? Optional.of(stations.price(bare)) : stations.pricePattern(bare);
        }
        if (element instanceof Pump pump) {
            Pump bare = pump.withEnergy(PumpEnergy.GLOBAL);
            return price ? Optional.of(stations.price(bare)) : stations.pricePattern(bare);
        }
        return Optional.empty();
    }

    public static <V> Optional<V> of(Option<V> option, Options options) {
        Duration step = options.get(Options.HYDRAULIC_STEP);
        if (option.equals(Options.RULE_STEP) || option.equals(Options.QUALITY_STEP)) {
            step = Duration.ofSeconds(Math.max(1, step.toSeconds() / 10));
        } else if (!option.equals(Options.REPORT_STEP)) {
            return Optional.empty();
        }
        return Optional.of(option.type().javaType().cast(step));
    }
}
