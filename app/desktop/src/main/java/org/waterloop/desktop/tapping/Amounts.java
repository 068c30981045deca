package org.waterloop.desktop.tapping;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Units;

/** Writes flows, pressures and the like in a model's units and the user's notation. */
record Amounts(Units units) {
    private static final MathContext IN_A_LEGEND = new MathContext(4);

    static Amounts of(Model model) {
        return new Amounts(Units.of(model.options()));
    }

    /** Such as "30.0 m³/h". */
    String text(Dimension dimension, double value) {
        return Numerals.ofUser().fixed(shown(dimension, value), decimals(dimension)) + " " + symbol(dimension);
    }

    double shown(Dimension dimension, double value) {
        return units.fromModel(dimension, value);
    }

    /** Such as "Flow (m³/h)". */
    String heading(String key, Dimension dimension) {
        return Messages.get(key) + " (" + symbol(dimension) + ")";
    }

    <T> ResultColumn<T> column(String key, Dimension dimension, ToDoubleFunction<T> value) {
        return ResultColumn.number(Messages.get(key), units.unit(dimension), decimals(dimension), value);
    }

    /** Classes between limits; values and limits are in SI. */
    Shading shading(String key, Dimension dimension, Map<String, Double> values, Ramp ramp, double... limits) {
        Map<String, Double> converted = new HashMap<>();
        values.forEach((name, value) -> converted.put(name, shown(dimension, value)));
        List<Double> rounded = Arrays.stream(limits)
                .mapToObj(limit -> new BigDecimal(shown(dimension, limit), IN_A_LEGEND).doubleValue())
                .distinct()
                .toList();
        return Shading.ofValues(heading(key, dimension), converted, rounded, ramp, ColourCoding.wording());
    }

    private String symbol(Dimension dimension) {
        return units.unit(dimension).symbol();
    }

    private int decimals(Dimension dimension) {
        return switch (dimension) {
            case VELOCITY -> 2;
            case LENGTH -> 0;
            case DIAMETER -> units.unit(dimension).size() < 0.01 ? 0 : 1;
            // To a tenth of a litre a second, and a tenth of a metre, or finer.
            case FLOW ->
                Math.max(1, (int) Math.ceil(Math.log10(units.unit(dimension).size()) + 3.99));
            case PRESSURE -> units.unit(dimension).size() > 2 ? 2 : 1;
            default -> 1;
        };
    }
}
