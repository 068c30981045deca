package org.waterloop.formats.erd;

/**
 * The hydraulics of one group. Each table is by step and then by node or link, and is {@link #none()} if it is not stored or
 * was not asked for. The arrays are not copied.
 *
 * @param open by step, and then by position among the controlled links
 * @param profiles by node: its demand in each pattern step until that repeats; empty for a node without demand
 */
@SuppressWarnings("ArrayRecordComponent")
public record ErdHydraulics(
        boolean[][] open,
        float[][] demands,
        float[][] pressures,
        float[][] flows,
        float[][] velocities,
        float[][] profiles) {
    public static float[][] none() {
        return new float[0][];
    }

    float[][] table(ErdData data) {
        return switch (data) {
            case DEMANDS -> demands;
            case PRESSURES -> pressures;
            case FLOWS -> flows;
            case VELOCITIES -> velocities;
            case PROFILES -> profiles;
            case QUALITY -> none();
        };
    }
}
