package org.waterloop.model;

/** What the user asks of a link. The hydraulics may still close an open one, as they do a check valve. */
public enum LinkStatus {
    /** For a valve: wide open, whatever its setting. */
    OPEN,
    CLOSED,
    /** Valves only: working to its setting. */
    ACTIVE
}
