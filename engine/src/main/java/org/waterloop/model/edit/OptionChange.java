package org.waterloop.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Changes an option together with the values whose meaning depends on it. */
public final class OptionChange {
    /** These options change what a number means, where others only change the unit that it is shown in. */
    private static final Map<Option<?>, Dimension> REDEFINED = Map.of(
            Options.HEAD_LOSS_FORMULA, Dimension.ROUGHNESS,
            Options.EMITTER_EXPONENT, Dimension.EMITTER,
            Options.WALL_ORDER, Dimension.WALL_COEFFICIENT);

    private OptionChange() {}

    /**
     * Roughnesses, emitters and wall coefficients keep the numbers that the user sees. A change between metric and US
     * units takes the usual unit of pressure along.
     */
    public static <V> Edit of(Model model, Option<V> option, @Nullable V value) {
        Options before = model.options();
        Options after = before.with(option, value);
        List<Edit> edits = new ArrayList<>(List.of(new Edit.SetOption<>(option, value)));
        Dimension dimension = REDEFINED.get(option);
        if (dimension != null) {
            edits.addAll(keepingNumbers(
                    model,
                    dimension,
                    Units.of(before).unit(dimension),
                    Units.of(after).unit(dimension)));
        }
        if (usualPressure(before) != usualPressure(after)
                && before.get(Options.PRESSURE_UNIT) == usualPressure(before)) {
            edits.add(new Edit.SetOption<>(Options.PRESSURE_UNIT, usualPressure(after)));
        }
        return edits.size() == 1 ? edits.get(0) : new Edit.Batch(edits);
    }

    /** Whether the option changes what the numbers of a model mean. */
    public static boolean redefines(Option<?> option) {
        return REDEFINED.containsKey(option);
    }

    private static PressureUnit usualPressure(Options options) {
        return options.get(Options.FLOW_UNIT).isMetric() ? PressureUnit.METRE : PressureUnit.PSI;
    }

    private static List<Edit> keepingNumbers(Model model, Dimension dimension, Unit before, Unit after) {
        List<Edit> edits = new ArrayList<>();
        if (before.size() == after.size()) {
            return edits;
        }
        DoubleUnaryOperator scale = number -> after.toModel(before.fromModel(number));
        for (Option<?> option : Options.all()) {
            if (option.dimension() == dimension && model.options().get(option) instanceof Double number) {
                edits.add(set(option, scale.applyAsDouble(number)));
            }
        }
        edits.addAll(SituationEdits.of(
                model,
                value -> Optional.of(
                        value.type(model).dimension() == dimension
                                ? value.withValue(scale.applyAsDouble(value.value()))
                                : value)));
        Units units = Units.of(model.options());
        List<Field<?>> fields = Fields.all().stream()
                .filter(field -> field.dimension() == dimension)
                .toList();
        for (Table<?> table : List.<Table<?>>of(Table.NODES, Table.LINKS)) {
            for (Field<?> field : fields) {
                for (Element element : model.all(table)) {
                    if (field.read(element) instanceof Double number && number != 0) {
                        set(new ElementId(table, element.id()), field, scale.applyAsDouble(number), units)
                                .ifPresent(edits::add);
                    }
                }
            }
        }
        return edits;
    }

    private static <V> Edit set(Option<V> option, double number) {
        return new Edit.SetOption<>(option, option.type().javaType().cast(number));
    }

    /** A number that was wrong stays as it is, and does not hold up the others. */
    private static <V> Optional<Edit> set(ElementId id, Field<V> field, double number, Units units) {
        V value = field.type().javaType().cast(number);
        return field.type().objection(value, units).isPresent()
                ? Optional.empty()
                : Optional.of(new Edit.SetField<>(id, field, value));
    }
}
