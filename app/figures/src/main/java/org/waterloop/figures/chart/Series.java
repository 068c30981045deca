package org.waterloop.figures.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** One line of a chart. A value that is NaN leaves a gap. */
public final class Series {
    private final double[] hours;
    private final double[] values;
    private final Color colour;

    /** The hours ascend, and there is one for each value. */
    public Series(double[] hours, double[] values, Color colour) {
        if (hours.length != values.length) {
            throw new IllegalArgumentException(hours.length + " times for " + values.length + " values");
        }
        this.hours = hours.clone();
        this.values = values.clone();
        this.colour = colour;
    }

    DoubleStream hours() {
        return Arrays.stream(hours);
    }

    DoubleStream values() {
        return Arrays.stream(values).filter(Double::isFinite);
    }

    void paint(Graphics2D graphics, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        Path2D line = new Path2D.Double();
        boolean drawing = false;
        for (int index = 0; index < values.length; index++) {
            boolean present = Double.isFinite(values[index]);
            if (present) {
                double across = x.applyAsDouble(hours[index]);
                double down = y.applyAsDouble(values[index]);
                if (!drawing) {
                    line.moveTo(across, down);
                }
                line.lineTo(across, down);
            }
            drawing = present;
        }
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(1.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(line);
    }
}
