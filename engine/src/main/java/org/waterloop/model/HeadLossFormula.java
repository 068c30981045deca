package org.waterloop.model;

/** How pipes lose head by friction. */
public enum HeadLossFormula {
    /** Darcy-Weisbach with the friction factor solved from Colebrook-White: ALEID's D-W1. */
    COLEBROOK_WHITE("Darcy-Weisbach (Colebrook-White)"),
    /** Darcy-Weisbach with Swamee and Jain's approximation: ALEID's D-W2, and EPANET's D-W. */
    SWAMEE_JAIN("Darcy-Weisbach (Swamee-Jain)"),
    HAZEN_WILLIAMS("Hazen-Williams"),
    CHEZY_MANNING("Chezy-Manning");

    private final String label;

    HeadLossFormula(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether roughness is a length. */
    public boolean isDarcyWeisbach() {
        return this == COLEBROOK_WHITE || this == SWAMEE_JAIN;
    }
}
