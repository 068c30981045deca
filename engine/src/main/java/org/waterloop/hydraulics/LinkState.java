package org.waterloop.hydraulics;

/** What a link is doing. */
public enum LinkState {
    OPEN("Open", true),
    /** A valve that works to its setting. */
    ACTIVE("Active", true),
    /** A valve that is wide open and still does not reach its setting. */
    SHORT_OF_SETTING("Open, setting not reached", true),
    /** It passes just what keeps a full tank full, or an empty one empty. */
    THROTTLED("Throttled by tank level", true),
    /** Closed by the user or a control, or because water would flow backwards. */
    CLOSED("Closed", false),
    /** A pump that cannot give the head asked of it. */
    SHORT_OF_HEAD("Closed, head too high", false),
    /** It would fill a full tank or draw from an empty one. */
    BLOCKED_BY_TANK("Closed by tank level", false);

    private final String label;
    private final boolean open;

    LinkState(String label, boolean open) {
        this.label = label;
        this.open = open;
    }

    public String label() {
        return label;
    }

    /** Whether water can pass. */
    public boolean isOpen() {
        return open;
    }
}
