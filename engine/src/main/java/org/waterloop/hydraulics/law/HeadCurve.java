package org.waterloop.hydraulics.law;

import org.waterloop.model.Curve;

/** Head against flow: the gain of a pump at its rated speed, or the loss of a hydrant or valve. It holds for any flow. */
public sealed interface HeadCurve permits LinearCurve, PowerCurve, FormulaCurve {
    /** For a curve that has passed validation. */
    static HeadCurve of(Curve curve) {
        if (curve.shape() instanceof Curve.PowerLaw law) {
            return PowerCurve.through(law.points());
        }
        if (curve.shape() instanceof Curve.Formula formula) {
            return new FormulaCurve(formula.pieces());
        }
        return new LinearCurve(((Curve.Polyline) curve.shape()).points());
    }

    double at(double flow);

    double slope(double flow);

    /** The range of flows for which the curve was given starts here. */
    double firstFlow();

    double lastFlow();

    /** Where iteration starts. */
    default double dutyFlow() {
        return (firstFlow() + lastFlow()) / 2;
    }
}
