package org.waterloop.study.security;

import java.util.List;
import org.waterloop.simulation.Results;

/**
 * An outage in full.
 *
 * @param clusters all that get less than the rule's share, largest first
 * @param affected the junctions with demand that get less than all of it, worst first
 * @param results the run, to step through
 */
public record Impact(Consequence consequence, List<Cluster> clusters, List<Affected> affected, Results results) {
    public Impact {
        clusters = List.copyOf(clusters);
        affected = List.copyOf(affected);
    }

    /** What one junction asked for and got, in cubic metres. */
    public record Affected(String node, double required, double delivered, boolean cutOff) {
        public double share() {
            return delivered / required;
        }
    }
}
