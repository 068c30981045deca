package org.waterloop.quality;

import org.waterloop.model.Source;

/**
 * A source that is on from its start up to its stop, in seconds of the run.
 *
 * @param node in the numbering of the network
 */
public record Dose(int node, Source.Kind kind, double strength, long start, long stop) {
    /** For how much of a step it is on. */
    double shareOf(double time, double seconds) {
        if (time >= start && time + seconds <= stop) {
            return 1;
        }
        return Math.max(0, Math.min(time + seconds, (double) stop) - Math.max(time, (double) start)) / seconds;
    }
}
