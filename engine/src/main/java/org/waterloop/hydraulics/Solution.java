package org.waterloop.hydraulics;

import java.util.List;

/**
 * How a solve ended.
 *
 * @param changes the relative change in flows of each iteration
 * @param linksAtFault links whose status would not settle, or for {@link Outcome#UNSOLVED} those that miss their law
 * @param nodeAtFault a junction that is out of balance, or -1
 */
public record Solution(Outcome outcome, List<Double> changes, List<Integer> linksAtFault, int nodeAtFault) {
    public Solution {
        changes = List.copyOf(changes);
        linksAtFault = List.copyOf(linksAtFault);
    }

    /** From best to worst. */
    public enum Outcome {
        SOLVED,
        /** All flows and heads fit, but some links have no status that agrees with them, and were held in one. */
        HELD,
        UNSOLVED
    }

    public int iterations() {
        return changes.size();
    }
}
