package org.waterloop.simulation.operation;

import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.law.LinearCurve;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;

/** The electric power that a pump draws. */
public final class PumpPower {
    private static final double LOWEST_EFFICIENCY = 0.01;

    private final @Nullable LinearCurve curve;
    private final Curve.@Nullable Parabola parabola;
    private final double standardEfficiency;
    private final double weight;

    public PumpPower(Pump pump, Model model) {
        String name = pump.energy().efficiencyCurve();
        Curve.Shape shape = name == null
                ? null
                : model.all(Table.EFFICIENCY_CURVES).get(name).shape();
        curve = shape instanceof Curve.Polyline line ? new LinearCurve(line.points()) : null;
        parabola = shape instanceof Curve.Parabola given ? given : null;
        standardEfficiency = model.options().get(Options.PUMP_EFFICIENCY);
        weight = Physics.SPECIFIC_WEIGHT * model.options().get(Options.SPECIFIC_GRAVITY);
    }

    /** A parabola follows the affinity laws. A curve of points loses a little more at lower speeds, by Sarbu and Borza's rule. */
    public double efficiency(double flow, double speed) {
        double efficiency = standardEfficiency;
        if (speed > 0 && parabola != null) {
            efficiency = parabola.at(Math.abs(flow) / speed);
        } else if (speed > 0 && curve != null) {
            efficiency = 1 - (1 - curve.clamped(Math.abs(flow) / speed)) / Math.pow(speed, 0.1);
        }
        return Math.max(LOWEST_EFFICIENCY, Math.min(efficiency, 1));
    }

    public double watts(double flow, double gain, double speed) {
        return flow == 0 ? 0 : Math.abs(flow) * joulesPerVolume(flow, gain, speed);
    }

    public double joulesPerVolume(double flow, double gain, double speed) {
        return weight * Math.abs(gain) / efficiency(flow, speed);
    }
}
