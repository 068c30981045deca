package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/**
 * Where a substance enters the water.
 *
 * @param strength a concentration, or for {@link Kind#MASS} a mass per second (mg/s with mg/l)
 * @param pattern an element of {@link Table#QUALITY_PATTERNS}
 */
public record Source(Kind kind, double strength, @Nullable String pattern) {
    /** How the strength is applied. */
    public enum Kind {
        /** The concentration of water that enters the network here. */
        CONCENTRATION,
        /** A mass flow added to the passing water. */
        MASS,
        /** The passing water is raised to this concentration. */
        SETPOINT,
        /** This concentration is added to the passing water. */
        FLOW_PACED
    }

    public Source withKind(Kind kind) {
        return new Source(kind, strength, pattern);
    }

    public Source withStrength(double strength) {
        return new Source(kind, strength, pattern);
    }

    public Source withPattern(@Nullable String pattern) {
        return new Source(kind, strength, pattern);
    }
}
