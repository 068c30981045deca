package org.waterloop.model;

/** A one-way link from the network to a fixed head, which loses head by its curve. */
public record Hydrant(String id, Route route, String curve, LinkStatus status, Remarks remarks) implements Link {
    public static Hydrant of(String id, String from, String to, String curve) {
        return new Hydrant(id, Route.of(from, to), curve, LinkStatus.OPEN, Remarks.NONE);
    }

    @Override
    public Hydrant withId(String id) {
        return new Hydrant(id, route, curve, status, remarks);
    }

    @Override
    public Hydrant withRoute(Route route) {
        return new Hydrant(id, route, curve, status, remarks);
    }

    public Hydrant withCurve(String curve) {
        return new Hydrant(id, route, curve, status, remarks);
    }

    @Override
    public Hydrant withStatus(LinkStatus status) {
        return new Hydrant(id, route, curve, status, remarks);
    }

    @Override
    public Hydrant withRemarks(Remarks remarks) {
        return new Hydrant(id, route, curve, status, remarks);
    }
}
