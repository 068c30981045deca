package org.waterloop.model;

/**
 * A valve that is closed by hand to work on the network. It sits between one end of a link and the node there, and takes no
 * part in the hydraulics.
 */
public record IsolationValve(String id, String link, End end, Remarks remarks) implements Element {
    /** One of the two ends of a link. */
    public enum End {
        START,
        END;

        public End opposite() {
            return this == START ? END : START;
        }

        public String nodeOf(Link link) {
            return this == START ? link.from() : link.to();
        }
    }

    /** Where a valve can sit; there is room for one. */
    public record Seat(String link, End end) {}

    public static IsolationValve of(String id, String link, End end) {
        return new IsolationValve(id, link, end, Remarks.NONE);
    }

    public Seat seat() {
        return new Seat(link, end);
    }

    @Override
    public IsolationValve withId(String id) {
        return new IsolationValve(id, link, end, remarks);
    }

    public IsolationValve withLink(String link) {
        return new IsolationValve(id, link, end, remarks);
    }

    public IsolationValve withEnd(End end) {
        return new IsolationValve(id, link, end, remarks);
    }

    @Override
    public IsolationValve withRemarks(Remarks remarks) {
        return new IsolationValve(id, link, end, remarks);
    }
}
