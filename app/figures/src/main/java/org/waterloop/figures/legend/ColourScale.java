package org.waterloop.figures.legend;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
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

    /** Null for an element without a value. */
    public @Nullable Color colourOf(Situation situation, int element) {
        double value = measure.onMap(situation, element);
        return Double.isNaN(value) ? null : colours.get(Breaks.classOf(limits, value));
    }

    /** The classes from high to low. */
    public List<Legend.Entry> entries(Wording wording) {
        return entries(Breaks.names(
                limits.stream().map(limit -> legible(limit, wording.numerals())).toList(), Breaks.DASH, wording));
    }

    List<Legend.Entry> entries(List<String> names) {
        return IntStream.iterate(limits.size(), index -> index >= 0, index -> index - 1)
                .mapToObj(index -> new Legend.Entry(colours.get(index), names.get(index)))
                .toList();
    }

    static String legible(double limit, Numerals numerals) {
        return numerals.exact(new BigDecimal(limit, LEGIBLE).doubleValue());
    }
}
