package org.waterloop.study.pumping;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.waterloop.hydraulics.law.HeadCurve;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Model;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;
import org.waterloop.simulation.operation.PumpPower;

/**
 * The relative speed at which a pump gives a flow at a head.
 *
 * @param power electric, in watts
 * @param onCurve whether the point lies within the range of flows for which the curve was given
 */
public record DutySpeed(double speed, double efficiency, double power, boolean onCurve) {
    private static final double FURTHEST = 100;

    /** Empty unless the flow and the head are more than 0, the pump's curves are sound, and some speed will do. */
    public static Optional<DutySpeed> of(Pump pump, Model model, double flow, double head) {
        if (!(flow > 0 && head > 0 && hasSoundCurves(pump, model))) {
            return Optional.empty();
        }
        String curve = pump.curve();
        double speed;
        boolean onCurve = true;
        if (curve == null) {
            speed = Math.cbrt(Physics.SPECIFIC_WEIGHT * flow * head / pump.power());
        } else {
            // By the affinity laws, the points that match the duty point at other speeds lie on a parabola.
            HeadCurve law = HeadCurve.of(model.all(Table.PUMP_CURVES).get(curve));
            DoubleUnaryOperator surplus = rated -> law.at(rated) - head * Math.pow(rated / flow, 2);
            double most = FURTHEST * law.lastFlow();
            if (surplus.applyAsDouble(0) <= 0 || surplus.applyAsDouble(most) > 0) {
                return Optional.empty();
            }
            double rated = Bisection.lastAbove(surplus, 0, most);
            speed = flow / rated;
            onCurve = rated >= law.firstFlow() * (1 - 1e-9) && rated <= law.lastFlow() * (1 + 1e-9);
        }
        PumpPower power = new PumpPower(pump, model);
        return Optional.of(new DutySpeed(speed, power.efficiency(flow, speed), power.watts(flow, head, speed), onCurve))
                .filter(found -> found.speed > 0 && Double.isFinite(found.speed + found.power));
    }

    static boolean hasSoundCurves(Pump pump, Model model) {
        return Validation.isSound(Table.PUMP_CURVES, pump.curve(), model)
                && Validation.isSound(Table.EFFICIENCY_CURVES, pump.energy().efficiencyCurve(), model);
    }
}
