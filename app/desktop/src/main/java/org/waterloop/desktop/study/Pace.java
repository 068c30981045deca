package org.waterloop.desktop.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;

/** Says how far one run has come and how long it may still take, since the bar of a study of hours hardly moves. */
final class Pace {
    /** A shorter stretch of work says too little about the rest. */
    private static final Duration TO_JUDGE_BY = Duration.ofSeconds(5);

    private static final int MOST_MINUTES = 120;

    private final LongSupplier nanoseconds;

    private record Mark(long time, double fraction) {}

    /** The first progress, and then one each time that the work has lasted twice as long. */
    private final List<Mark> marks = new ArrayList<>();

    Pace(LongSupplier nanoseconds) {
        this.nanoseconds = nanoseconds;
    }

    String at(double fraction) {
        if (!(fraction > 0)) {
            return Messages.get("study.preparing");
        }
        long now = nanoseconds.getAsLong();
        if (marks.isEmpty()
                || now - back(1).time()
                        >= Math.max(
                                TO_JUDGE_BY.toNanos(),
                                back(1).time() - marks.get(0).time())) {
            marks.add(new Mark(now, fraction));
        }
        // Only the later part counts, since a study's preparation goes at another pace than its cases.
        Mark since = back(Math.min(2, marks.size()));
        String done = Messages.get("study.done", Numerals.ofUser().fixed(100 * fraction, 1));
        if (marks.size() == 1 || fraction <= since.fraction()) {
            return done;
        }
        double minutes = (now - since.time()) / 60e9 * (1 - fraction) / (fraction - since.fraction());
        return done + " "
                + (minutes > MOST_MINUTES
                        ? Messages.count("study.hoursLeft", (int) Math.rint(minutes / 60))
                        : Messages.count("study.minutesLeft", (int) Math.ceil(minutes)));
    }

    private Mark back(int count) {
        return marks.get(marks.size() - count);
    }
}
