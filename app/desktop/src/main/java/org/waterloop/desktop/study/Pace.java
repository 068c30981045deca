package org.waterloop.desktop.study;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;

/** Says how far one run has come and how long it may still take, since the bar of a study of hours hardly moves. */
final class Pace {
    /** A shorter stretch of work says too little about the rest. */
    private static final Duration TO_JUDGE_BY = Duration.ofSeconds(5);

    private static final int MOST_MINUTES = 120;

    private final LongSupplier nanoseconds;

    /** Of the first progress. Preparing comes before it, and is no measure of the cases. */
    private double firstFraction;

    private long firstTime;

    Pace(LongSupplier nanoseconds) {
        this.nanoseconds = nanoseconds;
    }

    String at(double fraction) {
        if (!(fraction > 0)) {
            return Messages.get("study.preparing");
        }
        long now = nanoseconds.getAsLong();
        if (firstFraction == 0) {
            firstFraction = fraction;
            firstTime = now;
        }
        String done = Messages.get("study.done", Numerals.ofUser().fixed(100 * fraction, 1));
        if (now - firstTime < TO_JUDGE_BY.toNanos() || fraction <= firstFraction) {
            return done;
        }
        double minutes = (now - firstTime) / 60e9 * (1 - fraction) / (fraction - firstFraction);
        return done + " "
                + (minutes > MOST_MINUTES
                        ? Messages.count("study.hoursLeft", (int) Math.rint(minutes / 60))
                        : Messages.count("study.minutesLeft", (int) Math.ceil(minutes)));
    }
}
