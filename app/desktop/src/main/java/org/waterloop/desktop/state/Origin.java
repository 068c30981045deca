package org.waterloop.desktop.state;

/** How results came about. Only those that were calculated are what the model gives by itself. */
public enum Origin {
    CALCULATED,
    LOADED,
    PAUSED,
    STOPPED,
    STEERED,
    STEERED_AND_STOPPED,
    RESTARTED;

    /** A restarted run is no calculation of the model as it stands, but goes on from a saved one. */
    boolean isLoaded() {
        return this == LOADED || this == RESTARTED;
    }
}
