package org.waterloop.figures.legend;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;

/**
 * Gives each class of a measure a colour.
 *
 * @param limits ascending, in the user's units
 * @param colours one more than there are limits
 */
public record ColourScale(Measure measure, List<Double> limits, List<Color> colours) {
    /** Limits that come from another unit have more digits than a reader wants. */
    private static final MathContext LEGIBLE = new MathContext(6);

    public ColourScale {
        limits = List.copyOf(limits);
        colours = List.copyOf(colours);
        if (limits.isEmpty() || colours.size() != limits.size() + 1) {
            throw new IllegalArgumentException(limits.size() + " limits do not go with " + colours.size() + " colours");
        }
    }

    /** The standard classes, for a light ground. */
    public static ColourScale fitting(Measure measure, Situation situation) {
        List<Double> limits = Breaks.standard(measure, situation);
        return new ColourScale(
                measure, limits, Ramp.standard(measure, situation, false).pick(limits.size() + 1));
    }

    /** Null for an element without a value. */
    public @Nullable Color colourOf(Situation situation, int element) {
        double value = measure.onMap(situation, element);
        return Double.isNaN(value) ? null : colours.get(Breaks.classOf(limits, value));
    }

    /** The classes from high to low. The two functions put the open classes into words, given their limit. */
    public List<Legend.Entry> entries(Numerals numerals, UnaryOperator<String> andMore, UnaryOperator<String> below) {
        List<String> texts =
                limits.stream().map(limit -> legible(limit, numerals)).toList();
        List<Legend.Entry> entries = new ArrayList<>();
        entries.add(new Legend.Entry(colours.get(texts.size()), andMore.apply(texts.get(texts.size() - 1))));
        for (int index = texts.size() - 1; index > 0; index--) {
            entries.add(new Legend.Entry(colours.get(index), texts.get(index - 1) + " – " + texts.get(index)));
        }
        entries.add(new Legend.Entry(colours.get(0), below.apply(texts.get(0))));
        return entries;
    }

    static String legible(double limit, Numerals numerals) {
        return numerals.exact(new BigDecimal(limit, LEGIBLE).doubleValue());
    }
}
