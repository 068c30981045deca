package org.waterloop.hydraulics.law;

import java.util.Arrays;
import java.util.List;
import org.waterloop.model.Pipe;

/** A loss that grows with the square of the flow. */
final class ChezyManning implements Friction {
    private final double[] resistance;

    ChezyManning(List<Pipe> pipes, double[] minor) {
        resistance = new double[minor.length];
        Arrays.setAll(resistance, index -> resistance(pipes.get(index)) + minor[index]);
    }

    /** In feet, with EPANET's 1.49 and 1.333; the exact constants would give 0.6 % more loss than it does. */
    private static double resistance(Pipe pipe) {
        double diameter = pipe.diameter() / Physics.FOOT;
        double perFlow = pipe.roughness() / (1.49 * Physics.area(diameter) * Physics.CUBIC_FOOT);
        return perFlow * perFlow * Math.pow(diameter / 4, -1.333) * pipe.length();
    }

    @Override
    public void evaluate(int start, int end, double[] flow, double[] loss, double[] gradient) {
        QuadraticLoss.evaluate(start, end, resistance, flow, loss, gradient);
    }
}
