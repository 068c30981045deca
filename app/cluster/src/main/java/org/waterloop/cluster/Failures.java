package org.waterloop.cluster;

import java.util.Objects;

/** Puts what Spark throws into one line. */
final class Failures {
    private Failures() {}

    /** Spark's messages go on with the stack trace of the executor. */
    static String reason(Throwable failure) {
        String line = Objects.requireNonNullElse(failure.getMessage(), "")
                .lines()
                .findFirst()
                .orElse("");
        if (line.contains("masters are unresponsive")
                || line.matches(".*(stopped SparkContext|SparkContext (was|has been) shut ?down).*")) {
            return "the master does not answer, or has ended the application";
        }
        return line.isBlank() ? failure.getClass().getSimpleName() : line;
    }
}
