package org.waterloop.model;

/**
 * How water mixes in a tank.
 *
 * @param fraction the share of the full volume that the inlet's compartment takes, where there are two
 */
public record Mixing(Kind kind, double fraction) {
    public static final Mixing COMPLETE = new Mixing(Kind.COMPLETE, 1);

    /** The four tank models. */
    public enum Kind {
        COMPLETE,
        TWO_COMPARTMENTS,
        FIRST_IN_FIRST_OUT,
        LAST_IN_FIRST_OUT
    }

    public Mixing withKind(Kind kind) {
        return new Mixing(kind, fraction);
    }

    public Mixing withFraction(double fraction) {
        return new Mixing(kind, fraction);
    }
}
