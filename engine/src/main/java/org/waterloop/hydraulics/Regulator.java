package org.waterloop.hydraulics;

/** A valve whose flow, while it is active, does not follow from the heads at its ends. */
sealed interface Regulator extends Device permits FlowValve, FloatValve, PressureValve {
    /** The flow that the active valve should pass, as far as can be told from the present flows. */
    double regulatedFlow(State state);
}
