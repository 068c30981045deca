package org.waterloop.simulation;

import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Solution;

/**
 * Machinery for studies: a copy of a {@link Moment} to try things out on, for one thread. Valves and pumps answer to the
 * pressures, but controls and rules do not act.
 */
public final class Trial {
    private final Hydraulics hydraulics;
    private final long time;

    Trial(Hydraulics hydraulics, long time) {
        this.hydraulics = hydraulics;
        this.time = time;
    }

    /** For changing and reading the state without copies, in the numbering of its network. */
    public Hydraulics hydraulics() {
        return hydraulics;
    }

    /** Solves with the changes made so far, and tells whether that succeeded. */
    public boolean solve() {
        return hydraulics.solveAgain().outcome() != Solution.Outcome.UNSOLVED;
    }

    /** The last solution. */
    public Snapshot snapshot() {
        return new Snapshot(hydraulics.network(), new SteadyState.Camera(hydraulics).take(time), null);
    }
}
