package org.waterloop.figures.legend;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Table;

/**
 * Gives each class of a measure a colour.
 *
 * @param limits ascending, in the user's units
 * @param colours one more than there are limits
 */
public record ColourScale(Measure measure, List<Double> limits, List<Color> colours) {
    private static final int SAMPLED_PERIODS = 12;
    private static final int SAMPLED_ELEMENTS = 2000;

    public ColourScale {
        limits = List.copyOf(limits);
        colours = List.copyOf(colours);
        if (limits.isEmpty() || colours.size() != limits.size() + 1) {
            throw new IllegalArgumentException(limits.size() + " limits do not go with " + colours.size() + " colours");
        }
    }

    /** Round limits that suit the whole run, so that a colour keeps its meaning as time passes. */
    public static ColourScale fitting(Measure measure, Situation situation) {
        int periods = measure instanceof Measure.Result ? situation.periodCount() : 1;
        int elements = situation.model().all(measure.table()).size();
        DoubleStream.Builder sample = DoubleStream.builder();
        for (int period : spread(periods, SAMPLED_PERIODS)) {
            Situation then = situation.atPeriod(period);
            for (int element : spread(elements, SAMPLED_ELEMENTS)) {
                sample.add(shown(measure, then, element));
            }
        }
        List<Double> limits = Breaks.of(sample.build().toArray());

        return new ColourScale(measure, limits, rampFor(measure).pick(limits.size() + 1));
    }

    /** High ground is warm, like the low pressure that it brings. */
    private static Ramp rampFor(Measure measure) {
        if (measure.equals(Measures.GROUND_LEVEL)) {
            return Ramp.NODES.reversed();
        }
        return measure.table().equals(Table.NODES) ? Ramp.NODES : Ramp.LINKS;
    }

    private static int[] spread(int count, int most) {
        int taken = Math.min(count, most);
        return IntStream.range(0, taken)
                .map(index -> (int) ((long) index * count / taken))
                .toArray();
    }

    /** The sign of a link's flow only tells which way round the link was entered. */
    private static double shown(Measure measure, Situation situation, int element) {
        double value = measure.read(situation, element);
        return measure.equals(Measures.FLOW) ? Math.abs(value) : value;
    }

    /** Null for an element without a value. */
    public @Nullable Color colourOf(Situation situation, int element) {
        double value = shown(measure, situation, element);
        return Double.isNaN(value) ? null : colours.get(Breaks.classOf(limits, value));
    }

    /** The classes from high to low. The two functions put the open classes into words, given their limit. */
    public List<Legend.Entry> entries(Numerals numerals, UnaryOperator<String> andMore, UnaryOperator<String> below) {
        List<String> texts = limits.stream().map(numerals::exact).toList();
        List<Legend.Entry> entries = new ArrayList<>();
        entries.add(new Legend.Entry(colours.get(texts.size()), andMore.apply(texts.get(texts.size() - 1))));
        for (int index = texts.size() - 1; index > 0; index--) {
            entries.add(new Legend.Entry(colours.get(index), texts.get(index - 1) + " – " + texts.get(index)));
        }
        entries.add(new Legend.Entry(colours.get(0), below.apply(texts.get(0))));
        return entries;
    }
}
