package org.waterloop.study.pumping;

import java.util.function.DoubleUnaryOperator;

/** Finds where a falling function passes zero. */
final class Bisection {
    private static final int HALVINGS = 80;

    private Bisection() {}

    /** The upper bound itself if the function is still above zero there. */
    static double lastAbove(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        for (int round = 0; round < HALVINGS; round++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
