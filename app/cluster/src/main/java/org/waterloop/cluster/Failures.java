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

        return line.isBlank() ? failure.getClass().getSimpleName() : line;
    }
}
