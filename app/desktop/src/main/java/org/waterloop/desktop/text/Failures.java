package org.waterloop.desktop.text;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** The words for whatever was thrown, the same in a dialog and in a view. */
public final class Failures {
    private static final int LONGEST_DETAIL = 200;
    private static final int DEEPEST_CAUSE = 10;

    private Failures() {}

    /** Whether it is neither a refusal of the user's input nor the user's own cancelling. */
    public static boolean isFault(Throwable failure) {
        return !(failure instanceof ProblemException || failure instanceof CancellationException);
    }

    /** At least one, and never a stack trace. */
    public static List<Problem> problems(Throwable failure) {
        if (failure instanceof ProblemException refusal) {
            return refusal.problems();
        }
        // Work that is spread over the cores wraps what it throws.
        boolean memory = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .anyMatch(OutOfMemoryError.class::isInstance);
        return List.of(
                Problem.error("{0}", memory ? memoryAdvice() : Messages.get("shell.unexpected", detail(failure))));
    }

    /** The first problem, for a view with room for one. */
    public static String line(Throwable failure) {
        return Terms.line(problems(failure).get(0));
    }

    private static String memoryAdvice() {
        int megabytes = (int) (Runtime.getRuntime().maxMemory() >> 20);
        return Messages.get("shell.outOfMemory", Numerals.ofUser().count(megabytes), megabytes / 1024 * 2 + 2);
    }

    private static String detail(Throwable fault) {
        String message = Objects.requireNonNullElse(fault.getMessage(), "")
                .lines()
                .findFirst()
                .orElse("");
        String detail = fault.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message);
        return detail.length() > LONGEST_DETAIL ? detail.substring(0, LONGEST_DETAIL) + "…" : detail;
    }
}
