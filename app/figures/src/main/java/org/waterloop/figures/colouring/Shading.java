package org.waterloop.figures.colouring;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waterloop.figures.legend.Breaks;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Palette;

/**
 * Puts nodes, or links, in classes. Those that it does not name are grey.
 *
 * @param title of the legend, with the unit
 * @param shades in the order of the legend
 * @param byName the shade of each element
 */
public record Shading(String title, List<Shade> shades, Map<String, Shade> byName) {
    public static final Shading NONE = new Shading("", List.of(), Map.of());

    public Shading {
        shades = List.copyOf(shades);
        // Map.copyOf is slow for thousands of names that count up.
        byName = Collections.unmodifiableMap(new HashMap<>(byName));
    }

    /** In round classes that suit the values, which are in the user's units. NaN is no value. */
    public static Shading ofValues(String title, Map<String, Double> values, Ramp ramp, Wording wording) {
        double[] all = values.values().stream().mapToDouble(Double::doubleValue).toArray();
        return ofValues(title, values, Breaks.of(all), ramp, wording);
    }

    /** The limits ascend, and a value on a limit belongs to the class above it. */
    public static Shading ofValues(
            String title, Map<String, Double> values, List<Double> limits, Ramp ramp, Wording wording) {
        List<Color> light = ramp.pick(limits.size() + 1);
        List<Color> dark = ramp.onDark().pick(light.size());
        List<String> names =
                Breaks.names(limits.stream().map(wording.numerals()::exact).toList(), Breaks.DASH, wording);
        List<Shade> shades = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            shades.add(new Shade(names.get(index), light.get(index), dark.get(index), 0));
        }
        Map<String, Shade> byName = new HashMap<>();
        values.forEach((name, value) -> {
            if (!value.isNaN()) {
                byName.put(name, shades.get(Breaks.classOf(limits, value)));
            }
        });
        Collections.reverse(shades);
        return new Shading(title, shades, byName);
    }

    /** With one more class, for these elements; without any, it is left out. */
    public Shading with(Shade shade, Collection<String> names) {
        if (names.isEmpty()) {
            return this;
        }
        Map<String, Shade> more = new HashMap<>(byName);
        names.forEach(name -> more.put(name, shade));
        return new Shading(
                title, Stream.concat(shades.stream(), Stream.of(shade)).toList(), more);
    }

    /** With all dots or lines so many points wide. */
    public Shading withWidth(double points) {
        Map<String, Shade> wide = new HashMap<>(byName);
        wide.replaceAll((name, shade) -> shade.withWidth(points));
        return new Shading(
                title, shades.stream().map(shade -> shade.withWidth(points)).toList(), wide);
    }

    /** No classes yet; {@link #with} adds them. */
    public static Shading titled(String title) {
        return new Shading(title, List.of(), Map.of());
    }

    Legend legend(Legend.Mark mark, String note, Palette palette) {
        return new Legend(
                title,
                shades.stream()
                        .filter(shade -> !shade.text().isEmpty())
                        .map(shade -> new Legend.Entry(shade.on(palette), shade.text(), mark))
                        .toList(),
                note,
                palette);
    }
}
