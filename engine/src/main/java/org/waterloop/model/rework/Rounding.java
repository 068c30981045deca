package org.waterloop.model.rework;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/** Keeps the noise of arithmetic and of the mouse out of the user's files. */
public final class Rounding {
    private Rounding() {}

    /** To the largest power of ten that is no more than the given distance. */
    public static Point of(Point point, double distance) {
        int decimals = (int) -Math.floor(Math.log10(distance));
        return new Point(to(decimals, point.x()), to(decimals, point.y()));
    }

    /** The sum has no more decimals than its parts. */
    public static Point sum(Point point, Point shift) {
        return new Point(sum(point.x(), shift.x()), sum(point.y(), shift.y()));
    }

    private static double sum(double one, double other) {
        return Double.isFinite(one + other)
                ? BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue()
                : one;
    }

    /** To a hundredth of the unit in which the model shows lengths. */
    static double level(double metres, Model model) {
        Unit unit = Units.of(model.options()).unit(Dimension.LENGTH);
        return unit.toModel(to(2, unit.fromModel(metres)));
    }

    /** As a level, but never nothing. */
    static double length(double metres, Model model) {
        return level(Math.max(0.01, metres), model);
    }

    private static double to(int decimals, double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .doubleValue()
                : value;
    }
}
