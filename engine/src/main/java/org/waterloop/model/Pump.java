package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/**
 * A link that adds head, by its curve or, with none, at a constant power.
 *
 * @param power watts given to the water
 * @param speed relative to the speed of the curve
 * @param speedPattern factors that take the place of the speed
 * @param lowestSuctionHead the head at its start node, above datum, below which a run warns of cavitation
 */
public record Pump(
        String id,
        Route route,
        @Nullable String curve,
        double power,
        double speed,
        @Nullable String speedPattern,
        LinkStatus status,
        PumpEnergy energy,
        @Nullable Membership membership,
        @Nullable Double lowestSuctionHead,
        Remarks remarks)
        implements Link {
    /**
     * A pump's place in a {@link Station}.
     *
     * @param inCurve whether it counts in the station's curve, which a standby pump does not
     */
    public record Membership(String station, boolean inCurve) {}

    public static Pump of(String id, String from, String to, String curve) {
        return new Pump(
                id,
                Route.of(from, to),
                curve,
                0,
                1,
                null,
                LinkStatus.OPEN,
                PumpEnergy.GLOBAL,
                null,
                null,
                Remarks.NONE);
    }

    public static Pump ofPower(String id, String from, String to, double power) {
        return new Pump(
                id,
                Route.of(from, to),
                null,
                power,
                1,
                null,
                LinkStatus.OPEN,
                PumpEnergy.GLOBAL,
                null,
                null,
                Remarks.NONE);
    }

    @Override
    public Pump withId(String id) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }

    @Override
    public Pump withRoute(Route route) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }

    public Pump withCurve(@Nullable String curve) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }

    public Pump withPower(double power) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }

    public Pump withSpeed(double speed) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }

    public Pump withSpeedPattern(@Nullable String speedPattern) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }

    @Override
    public Pump withStatus(LinkStatus status) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }

    public Pump withEnergy(PumpEnergy energy) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }

    @Override
    public Pump withRemarks(Remarks remarks) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }

    public @Nullable String station() {
        return membership == null ? null : membership.station();
    }

    public Pump withStation(@Nullable String station) {
        return withMembership(
                station == null ? null : new Membership(station, membership == null || membership.inCurve()));
    }

    public boolean isInStationCurve() {
        return membership != null && membership.inCurve();
    }

    public Pump withMembership(@Nullable Membership membership) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }

    public Pump withLowestSuctionHead(@Nullable Double lowestSuctionHead) {
        return new Pump(
                id, route, curve, power, speed, speedPattern, status, energy, membership, lowestSuctionHead, remarks);
    }
}
