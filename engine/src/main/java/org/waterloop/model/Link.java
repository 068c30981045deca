package org.waterloop.model;

/** Carries water between two nodes. Flow from the first to the second is positive. */
public sealed interface Link extends Element permits Pipe, Pump, Valve, Hydrant {
    Route route();

    /** The status at the start of a run. */
    LinkStatus status();

    default String from() {
        return route().from();
    }

    default String to() {
        return route().to();
    }

    @Override
    Link withId(String id);

    @Override
    Link withRemarks(Remarks remarks);

    Link withRoute(Route route);

    Link withStatus(LinkStatus status);
}
