package org.waterloop.study.ensemble;

import java.time.Duration;
import org.waterloop.model.Source;

/**
 * A source that is on for a while. It is on in the quality steps that begin from its start up to, but not at, its stop. Times
 * are those of the run's clock, like reporting times.
 *
 * @param strength as in a {@link Source}: a concentration, or a mass per second
 */
public record Injection(String node, Source.Kind kind, double strength, Duration start, Duration stop) {
    public Injection {
        if (!Double.isFinite(strength) || strength < 0) {
            throw new IllegalArgumentException("the strength at " + node + " must be a number of at least 0");
        }
        if (start.isNegative() || stop.compareTo(start) < 0) {
            throw new IllegalArgumentException(
                    "the source at " + node + " must start at 0 or later, and not stop before that");
        }
    }
}
