package org.waterloop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node whose head is calculated.
 *
 * @param demands one for each category of users
 * @param pressureThreshold the pressure below which less is delivered: null follows the model, 0 keeps demand fixed
 * @param emitter the flow through an open nozzle at a pressure of one metre
 * @param group the district or cluster to which it belongs; may be empty
 */
public record Junction(
        String id,
        double elevation,
        @Nullable Point position,
        List<Demand> demands,
        @Nullable Double pressureThreshold,
        double emitter,
        double initialQuality,
        @Nullable Source source,
        String group,
        Remarks remarks)
        implements Node {
    public Junction {
        demands = List.copyOf(demands);
    }

    public static Junction of(String id, double elevation, Demand... demands) {
        return new Junction(id, elevation, null, List.of(demands), null, 0, 0, null, "", Remarks.NONE);
    }

    @Override
    public Junction withId(String id) {
        return new Junction(
                id, elevation, position, demands, pressureThreshold, emitter, initialQuality, source, group, remarks);
    }

    @Override
    public Junction withElevation(double elevation) {
        return new Junction(
                id, elevation, position, demands, pressureThreshold, emitter, initialQuality, source, group, remarks);
    }

    @Override
    public Junction withPosition(@Nullable Point position) {
        return new Junction(
                id, elevation, position, demands, pressureThreshold, emitter, initialQuality, source, group, remarks);
    }

    public Junction withDemands(List<Demand> demands) {
        return new Junction(
                id, elevation, position, demands, pressureThreshold, emitter, initialQuality, source, group, remarks);
    }

    public Junction withPressureThreshold(@Nullable Double pressureThreshold) {
        return new Junction(
                id, elevation, position, demands, pressureThreshold, emitter, initialQuality, source, group, remarks);
    }

    public Junction withEmitter(double emitter) {
        return new Junction(
                id, elevation, position, demands, pressureThreshold, emitter, initialQuality, source, group, remarks);
    }

    @Override
    public Junction withInitialQuality(double initialQuality) {
        return new Junction(
                id, elevation, position, demands, pressureThreshold, emitter, initialQuality, source, group, remarks);
    }

    @Override
    public Junction withSource(@Nullable Source source) {
        return new Junction(
                id, elevation, position, demands, pressureThreshold, emitter, initialQuality, source, group, remarks);
    }

    @Override
    public Junction withRemarks(Remarks remarks) {
        return new Junction(
                id, elevation, position, demands, pressureThreshold, emitter, initialQuality, source, group, remarks);
    }

    public Junction withGroup(String group) {
        return new Junction(
                id, elevation, position, demands, pressureThreshold, emitter, initialQuality, source, group, remarks);
    }
}
