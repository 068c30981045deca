package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/**
 * A node that stores water.
 *
 * @param inflow from outside the network; negative for a withdrawal
 * @param maximumChange of its level in one step: null follows {@link Options#MAXIMUM_LEVEL_CHANGE}, 0 sets no limit
 * @param bulkCoefficient null follows {@link Options#BULK_COEFFICIENT}
 */
public record Tank(
        String id,
        double elevation,
        @Nullable Point position,
        TankLevels levels,
        TankShape shape,
        boolean overflows,
        double inflow,
        @Nullable Double maximumChange,
        Mixing mixing,
        @Nullable Double bulkCoefficient,
        double initialQuality,
        @Nullable Source source,
        Remarks remarks)
        implements Node {
    public static Tank of(String id, double elevation, TankLevels levels, TankShape shape) {
        return new Tank(
                id, elevation, null, levels, shape, false, 0, null, Mixing.COMPLETE, null, 0, null, Remarks.NONE);
    }

    @Override
    public Tank withId(String id) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    @Override
    public Tank withElevation(double elevation) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    @Override
    public Tank withPosition(@Nullable Point position) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    public Tank withLevels(TankLevels levels) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    public Tank withShape(TankShape shape) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    public Tank withOverflows(boolean overflows) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    public Tank withInflow(double inflow) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    public Tank withMaximumChange(@Nullable Double maximumChange) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    public Tank withMixing(Mixing mixing) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    public Tank withBulkCoefficient(@Nullable Double bulkCoefficient) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    @Override
    public Tank withInitialQuality(double initialQuality) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    @Override
    public Tank withSource(@Nullable Source source) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }

    @Override
    public Tank withRemarks(Remarks remarks) {
        return new Tank(
                id,
                elevation,
                position,
                levels,
                shape,
                overflows,
                inflow,
                maximumChange,
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }
}
