package org.waterloop.model.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType.Decimal;
import org.waterloop.model.ValueType.Reference;
import org.waterloop.model.ValueType.Text;

/**
 * The fields of one demand category of a junction, with keys such as {@code demand_2_pattern}.
 *
 * <p>The average can also be set for the category after a junction's last, which adds it; emptying it removes the
 * category.
 */
public record DemandFields(
        Field<Double> average,
        Field<String> pattern,
        Field<String> dayFactors,
        Field<String> leakage,
        Field<String> correction,
        Field<String> growth,
        Field<String> group) {
    static final String PREFIX = "demand_";

    private static final Map<Integer, DemandFields> KNOWN = new ConcurrentHashMap<>();

    /** The first category is 0. */
    public static DemandFields of(int category) {
        if (category < 0) {
            throw new IllegalArgumentException("demand categories count from 0, not from " + category);
        }
        return KNOWN.computeIfAbsent(category, DemandFields::create);
    }

    /** The category that a field belongs to, if it belongs to one. */
    public static OptionalInt categoryOf(Field<?> field) {
        String key = field.key();
        return key.startsWith(PREFIX)
                ? OptionalInt.of(Integer.parseInt(key, PREFIX.length(), key.indexOf('_', PREFIX.length()), 10) - 1)
                : OptionalInt.empty();
    }

    public static boolean isAverage(Field<?> field) {
        return categoryOf(field).stream()
                .anyMatch(category -> of(category).average().equals(field));
    }

    public List<Field<?>> all() {
        return List.of(average, pattern, dayFactors, leakage, correction, growth, group);
    }

    private static DemandFields create(int category) {
        return new DemandFields(
                Field.optional(
                                Junction.class,
                                key(category, "average"),
                                "Average demand",
                                Decimal.any(Dimension.FLOW),
                                junction -> category < junction.demands().size()
                                        ? junction.demands().get(category).average()
                                        : null,
                                (junction, average) -> withAverage(junction, category, average))
                        .when(
                                Junction.class,
                                junction -> category <= junction.demands().size()),
                factor(category, "pattern", "Hourly pattern", Table.PATTERNS, Demand::pattern, Demand::withPattern),
                factor(
                        category,
                        "day_factors",
                        "Day pattern",
                        Table.DAY_FACTORS,
                        Demand::dayFactors,
                        Demand::withDayFactors),
                factor(category, "leakage", "Leakage", Table.LEAKAGES, Demand::leakage, Demand::withLeakage),
                factor(
                        category,
                        "correction",
                        "Correction",
                        Table.CORRECTIONS,
                        Demand::correction,
                        Demand::withCorrection),
                factor(category, "growth", "Growth", Table.GROWTHS, Demand::growth, Demand::withGrowth),
                Field.of(
                                Junction.class,
                                key(category, "group"),
                                "Group",
                                new Text(false),
                                junction -> junction.demands().get(category).group(),
                                (junction, group) -> change(junction, category, demand -> demand.withGroup(group)))
                        .when(
                                Junction.class,
                                junction -> category < junction.demands().size()));
    }

    private static String key(int category, String part) {
        return PREFIX + (category + 1) + "_" + part;
    }

    private static Field<String> factor(
            int category,
            String part,
            String label,
            Table<?> table,
            Function<Demand, @Nullable String> reader,
            BiFunction<Demand, @Nullable String, Demand> writer) {
        return Field.optional(
                        Junction.class,
                        key(category, part),
                        label,
                        new Reference(table),
                        junction -> reader.apply(junction.demands().get(category)),
                        (junction, name) -> change(junction, category, demand -> writer.apply(demand, name)))
                .when(Junction.class, junction -> category < junction.demands().size());
    }

    private static Junction change(Junction junction, int category, UnaryOperator<Demand> change) {
        List<Demand> demands = new ArrayList<>(junction.demands());
        demands.set(category, change.apply(demands.get(category)));
        return junction.withDemands(demands);
    }

    private static Junction withAverage(Junction junction, int category, @Nullable Double average) {
        List<Demand> demands = new ArrayList<>(junction.demands());
        if (category == demands.size()) {
            demands.add(Demand.of(0));
        }
        if (average == null) {
            demands.remove(category);
        } else {
            demands.set(category, demands.get(category).withAverage(average));
        }
        return junction.withDemands(demands);
    }
}
