package org.waterloop.model;

/**
 * A link that loses head by friction.
 *
 * @param length in metres, like the diameter
 * @param roughness metres for Darcy-Weisbach, else the coefficient of the {@link HeadLossFormula}
 * @param minorLoss the sum of the local loss coefficients
 */
public record Pipe(
        String id,
        Route route,
        double length,
        double diameter,
        double roughness,
        double minorLoss,
        boolean checkValve,
        LinkStatus status,
        Reactions reactions,
        Cracks cracks,
        Remarks remarks)
        implements Link {
    public static Pipe of(String id, String from, String to, double length, double diameter, double roughness) {
        return new Pipe(
                id,
                Route.of(from, to),
                length,
                diameter,
                roughness,
                0,
                false,
                LinkStatus.OPEN,
                Reactions.GLOBAL,
                Cracks.NONE,
                Remarks.NONE);
    }

    @Override
    public Pipe withId(String id) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }

    @Override
    public Pipe withRoute(Route route) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }

    public Pipe withLength(double length) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }

    public Pipe withDiameter(double diameter) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }

    public Pipe withRoughness(double roughness) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }

    public Pipe withMinorLoss(double minorLoss) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }

    public Pipe withCheckValve(boolean checkValve) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }

    @Override
    public Pipe withStatus(LinkStatus status) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }

    public Pipe withReactions(Reactions reactions) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }

    public Pipe withCracks(Cracks cracks) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }

    @Override
    public Pipe withRemarks(Remarks remarks) {
        return new Pipe(
                id, route, length, diameter, roughness, minorLoss, checkValve, status, reactions, cracks, remarks);
    }
}
