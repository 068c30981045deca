package org.waterloop.model.rework;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.waterloop.model.Dimension;
import org.waterloop.model.Elements;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/**
 * What a distance on the map is in the field. Files do not say, but the lengths of their pipes do.
 *
 * @param agreed false for a schematic drawing, whose scale is only that of its median pipe
 */
public record MapScale(double metresPerUnit, boolean agreed) {
    private static final int SAMPLED_LINKS = 1000;
    private static final double[] USUAL_UNITS = {Unit.METRE.size(), Unit.FOOT.size(), 1000};

    /** A pipe's length counts as drawn when it is within so many metres of its line's. */
    private static final double SLACK = 0.05;

    /** Without any pipe on the map, coordinates are in the model's unit of length. */
    public static MapScale of(Model model) {
        Elements<Link> links = model.links();
        DoubleStream.Builder sample = DoubleStream.builder();
        for (int index = 0; index < links.size(); index += 1 + links.size() / SAMPLED_LINKS) {
            if (links.get(index) instanceof Pipe pipe) {
                Line.of(pipe.route(), model).ifPresent(line -> sample.add(pipe.length() / line.length()));
            }
        }
        double[] ratios = sample.build()
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        return ratios.length == 0
                ? new MapScale(Units.of(model.options()).unit(Dimension.LENGTH).size(), true)
                : fitting(ratios);
    }

    private static MapScale fitting(double[] ratios) {
        double median = ratios[ratios.length / 2];
        boolean agreed = ratios[ratios.length * 3 / 4] <= 1.5 * ratios[ratios.length / 4];
        for (double unit : USUAL_UNITS) {
            // Pipes that match exactly were drawn at this scale, whatever was typed for the others.
            long exact = Arrays.stream(ratios)
                    .filter(ratio -> Math.abs(ratio / unit - 1) < 0.001)
                    .count();
            if (3 * exact >= ratios.length || (agreed && Math.abs(median / unit - 1) < 0.1)) {
                return new MapScale(unit, true);
            }
        }
        // Few digits, so that one more pipe seldom changes the scale.
        return new MapScale(new BigDecimal(median, new MathContext(3)).doubleValue(), agreed);
    }

    /** In metres. */
    public double lengthOf(Line line) {
        return line.length() * metresPerUnit;
    }

    /** Whether the pipe is as long as it is drawn. Any other length is taken to be surveyed. */
    boolean gaveLengthOf(Pipe pipe, Model model) {
        return Line.of(pipe.route(), model)
                .filter(line -> Math.abs(lengthOf(line) - pipe.length()) <= SLACK)
                .isPresent();
    }
}
