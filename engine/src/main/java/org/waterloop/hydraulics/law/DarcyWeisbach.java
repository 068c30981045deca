package org.waterloop.hydraulics.law;

import java.util.List;
import org.waterloop.model.Pipe;

/**
 * The loss f L v² / 2 g D. The friction factor f is laminar up to a Reynolds number of 2000 and turbulent from 4000;
 * between them lies the cubic that meets both in value and slope.
 */
final class DarcyWeisbach implements Friction {
    private static final double LAMINAR_END = 2000;
    private static final double TURBULENT_START = 4000;
    private static final double LAST_LAMINAR_FACTOR = 64 / LAMINAR_END;
    /** Turns a natural logarithm into twice the common one. */
    private static final double TWICE_COMMON = 2 / Math.log(10);
    /** Both formulas break down for a roughness near the diameter; this is a quarter of it, over 3.7. */
    private static final double ROUGHEST = 0.25 / 3.7;

    private static final FastPower SMOOTH_TERM = new FastPower(-0.9);

    private final boolean colebrook;
    private final double[] minor;
    private final double[] resistance;
    private final double[] reynoldsPerFlow;
    private final double[] roughTerm;
    private final double[] laminarResistance;
    /** The coefficients of t² and t³ in the cubic, where t runs from 0 to 1 over the transition. */
    private final double[] square;

    private final double[] cube;

    /** A friction factor, and its derivative to the logarithm of the Reynolds number. */
    private record Turbulence(double factor, double slope) {}

    DarcyWeisbach(List<Pipe> pipes, double[] minor, double viscosity, boolean colebrook) {
        this.colebrook = colebrook;
        this.minor = minor;
        resistance = new double[minor.length];
        reynoldsPerFlow = new double[minor.length];
        roughTerm = new double[minor.length];
        laminarResistance = new double[minor.length];
        square = new double[minor.length];
        cube = new double[minor.length];
        for (int index = 0; index < minor.length; index++) {
            measure(index, pipes.get(index), viscosity);
        }
    }

    private void measure(int index, Pipe pipe, double viscosity) {
        double area = Physics.area(pipe.diameter());
        resistance[index] = pipe.length() / (2 * Physics.GRAVITY * pipe.diameter() * area * area);
        reynoldsPerFlow[index] = pipe.diameter() / (area * viscosity);
        roughTerm[index] = Math.min(pipe.roughness() / (3.7 * pipe.diameter()), ROUGHEST);
        laminarResistance[index] = 64 * resistance[index] / reynoldsPerFlow[index];
        if (pipe.length() == 0) {
            // With no friction, the cheapest formula will do.
            reynoldsPerFlow[index] = 0;
            return;
        }
        Turbulence end = colebrook
                ? colebrookWhite(TURBULENT_START, roughTerm[index])
                : swameeJain(TURBULENT_START, roughTerm[index]);
        double endSlope = end.slope() / 2;
        square[index] = 3 * end.factor() - LAST_LAMINAR_FACTOR - endSlope;
        cube[index] = endSlope + LAST_LAMINAR_FACTOR - 2 * end.factor();
    }

    @Override
    public void evaluate(int start, int end, double[] flow, double[] loss, double[] gradients) {
        for (int pipe = start; pipe < end; pipe++) {
            double size = Math.abs(flow[pipe]);
            double reynolds = size * reynoldsPerFlow[pipe];
            double friction;
            double gradient;
            if (reynolds <= LAMINAR_END) {
                friction = laminarResistance[pipe];
                gradient = friction;
            } else {
                double factor;
                double slope;
                if (reynolds < TURBULENT_START) {
                    double along = reynolds * (1 / LAMINAR_END) - 1;
                    factor = LAST_LAMINAR_FACTOR * (1 - along) + along * along * (square[pipe] + along * cube[pipe]);
                    slope = (along + 1) * (along * (2 * square[pipe] + 3 * along * cube[pipe]) - LAST_LAMINAR_FACTOR);
                } else if (colebrook) {
                    Turbulence exact = colebrookWhite(reynolds, roughTerm[pipe]);
                    factor = exact.factor();
                    slope = exact.slope();
                } else {
                    Turbulence near = swameeJain(reynolds, roughTerm[pipe]);
                    factor = near.factor();
                    slope = near.slope();
                }
                friction = resistance[pipe] * size * factor;
                gradient = resistance[pipe] * size * (2 * factor + slope);
            }
            double local = minor[pipe] * size;
            loss[pipe] = (friction + local + Physics.LEAST_GRADIENT) * flow[pipe];
            gradients[pipe] = gradient + 2 * local + Physics.LEAST_GRADIENT;
        }
    }

    private static Turbulence swameeJain(double reynolds, double roughTerm) {
        double smoothTerm = 5.74 * SMOOTH_TERM.of(reynolds);
        double sum = roughTerm + smoothTerm;
        double inverse = 1 / (sum * FastLogarithm.of(sum));
        double root = inverse * sum * (1 / TWICE_COMMON);
        return new Turbulence(root * root, 1.8 * root * root * smoothTerm * inverse);
    }

    /** Colebrook-White has no closed form; two Newton steps from Swamee-Jain bring 1/√f to ten digits. */
    private static Turbulence colebrookWhite(double reynolds, double roughTerm) {
        double viscous = 2.51 / reynolds;
        double inverseRoot = -TWICE_COMMON * FastLogarithm.of(roughTerm + 5.74 * SMOOTH_TERM.of(reynolds));
        double share = 0;
        for (int step = 0; step < 2; step++) {
            double sum = roughTerm + viscous * inverseRoot;
            share = TWICE_COMMON * viscous / (sum + TWICE_COMMON * viscous);
            inverseRoot -= (inverseRoot + TWICE_COMMON * FastLogarithm.of(sum)) * (1 - share);
        }
        double factor = 1 / (inverseRoot * inverseRoot);
        return new Turbulence(factor, -2 * factor * share);
    }
}
