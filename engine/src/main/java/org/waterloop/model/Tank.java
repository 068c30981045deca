package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/**
 * A node that stores water.
 *
 * @param bulkCoefficient null follows {@link Options#BULK_COEFFICIENT}
 */
public record Tank(
        String id,
        double elevation,
        @Nullable Point position,
        TankLevels levels,
        TankShape shape,
        boolean overflows,
        Mixing mixing,
        @Nullable Double bulkCoefficient,
        double initialQuality,
        @Nullable Source source,
        Remarks remarks)
        implements Node {
    public static Tank of(String id, double elevation, TankLevels levels, TankShape shape) {
        return new Tank(id, elevation, null, levels, shape, false, Mixing.COMPLETE, null, 0, null, Remarks.NONE);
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
                mixing,
                bulkCoefficient,
                initialQuality,
                source,
                remarks);
    }
}
