package org.waterloop.hydraulics;

import java.util.List;

/**
 * Junctions that get nothing, or only what a valve lets through, and the links that are the reason.
 *
 * @param links closed links around a cut-off zone, none if it was never connected, or the valves that starve a zone
 */
public record Shortage(Kind kind, List<Integer> nodes, List<Integer> links) {
    public Shortage {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
    }

    /** Why a zone is short of water. */
    public enum Kind {
        CUT_OFF,
        STARVED
    }
}
