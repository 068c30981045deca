package org.waterloop.desktop.text;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Schedule;
import org.waterloop.model.Times;
import org.waterloop.simulation.Results;

/** The moments of a run as a clock on the wall shows them. */
public final class TimeOfDay {
    private TimeOfDay() {}

    /** The time since the midnight before hour 0. */
    public static Duration sinceMidnight(Model model, Duration time) {
        return time.plus(model.options().get(Options.CLOCK_START));
    }

    /** The same, as a place on a chart's axis of hours. */
    public static double hour(Model model, Duration time) {
        return Times.hours(sinceMidnight(model, time));
    }

    /** The reporting times of a run, in hours since that midnight. */
    public static double[] hours(Model model, Results results) {
        return IntStream.range(0, results.periodCount())
                .mapToDouble(period -> hour(model, results.time(period)))
                .toArray();
    }

    /** Such as "Day 1  08:00". A sequence has no days, and names the situation that is solved. */
    public static String withDay(Situation situation) {
        Duration time = sinceMidnight(situation.model(), situation.time());
        if (isSequence(situation)) {
            return solved(situation)
                    .map(solved -> Messages.get("playback.situation", Times.format(time), solved.id()))
                    .orElseGet(() -> Messages.get("playback.noSituation", Times.format(time)));
        }
        return Messages.get("playback.dayAndTime", time.toDays() + 1, clock(time));
    }

    /** Leaves the day out during the first. In a sequence, it names the situation. */
    public static String brief(Situation situation) {
        Duration time = sinceMidnight(situation.model(), situation.time());
        if (isSequence(situation)) {
            return Times.format(time)
                    + solved(situation).map(solved -> " (" + solved.id() + ")").orElse("");
        }
        return time.toDays() == 0 ? clock(time) : withDay(situation);
    }

    /** Whether the reporting times stand for situations that were solved one after another. */
    public static boolean isSequence(Situation situation) {
        return calculated(situation).options().get(Options.IN_SEQUENCE);
    }

    private static Optional<ChangeSituation> solved(Situation situation) {
        return Schedule.of(calculated(situation)).latestBy(situation.time());
    }

    private static Model calculated(Situation situation) {
        return situation.results().map(Results::model).orElse(situation.model());
    }

    private static String clock(Duration time) {
        return (time.toHoursPart() < 10 ? "0" : "") + Times.format(time.minusDays(time.toDays()));
    }
}
