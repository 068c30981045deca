package org.waterloop.model.rework;

/** The links that can be drawn from one spot to another. */
public enum LinkKind {
    PIPE,
    CHECK_VALVE,
    PUMP,
    VALVE;

    /** Whether it is a pipe, with a length and a roughness. */
    public boolean hasLength() {
        return this == PIPE || this == CHECK_VALVE;
    }
}
