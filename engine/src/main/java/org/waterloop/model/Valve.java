package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/**
 * A link that regulates pressure or flow.
 *
 * @param setting see {@link ValveType#setting()}
 * @param minorLoss the loss coefficient when wide open
 * @param curve an element of {@link Table#LOSS_CURVES} for a GPV, of {@link Table#OPENING_CURVES} for a PCV
 */
public record Valve(
        String id,
        Route route,
        ValveType type,
        double diameter,
        double setting,
        double minorLoss,
        @Nullable String curve,
        LinkStatus status,
        Remarks remarks)
        implements Link {
    public static Valve of(String id, String from, String to, ValveType type, double diameter, double setting) {
        return new Valve(id, Route.of(from, to), type, diameter, setting, 0, null, LinkStatus.ACTIVE, Remarks.NONE);
    }

    /** For a type that {@link ValveType#holdsPressure}: the node behind a PRV, or that before a PSV. */
    public String heldNode() {
        return type == ValveType.PRV ? to() : from();
    }

    @Override
    public Valve withId(String id) {
        return new Valve(id, route, type, diameter, setting, minorLoss, curve, status, remarks);
    }

    @Override
    public Valve withRoute(Route route) {
        return new Valve(id, route, type, diameter, setting, minorLoss, curve, status, remarks);
    }

    public Valve withType(ValveType type) {
        return new Valve(id, route, type, diameter, setting, minorLoss, curve, status, remarks);
    }

    public Valve withDiameter(double diameter) {
        return new Valve(id, route, type, diameter, setting, minorLoss, curve, status, remarks);
    }

    public Valve withSetting(double setting) {
        return new Valve(id, route, type, diameter, setting, minorLoss, curve, status, remarks);
    }

    public Valve withMinorLoss(double minorLoss) {
        return new Valve(id, route, type, diameter, setting, minorLoss, curve, status, remarks);
    }

    public Valve withCurve(@Nullable String curve) {
        return new Valve(id, route, type, diameter, setting, minorLoss, curve, status, remarks);
    }

    @Override
    public Valve withStatus(LinkStatus status) {
        return new Valve(id, route, type, diameter, setting, minorLoss, curve, status, remarks);
    }

    @Override
    public Valve withRemarks(Remarks remarks) {
        return new Valve(id, route, type, diameter, setting, minorLoss, curve, status, remarks);
    }
}
