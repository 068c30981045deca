package org.waterloop.formats.measured;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.TimeWords;

/**
 * When something was measured.
 *
 * @param time the time of day if there is a date, and else the time from hour 0 of the model
 */
record Stamp(@Nullable LocalDate date, Duration time) {
    private static final java.util.regex.Pattern BLANKS_AT_LETTERS =
            java.util.regex.Pattern.compile("\\h+(?=\\p{L})|(?<=\\p{L})\\h+");

    /**
     * Empty for what is no time.
     *
     * @param unit of a bare number; empty for hours
     */
    static Optional<Stamp> parse(String text, String unit, Dates dates) {
        return dates.parse(text)
                .flatMap(dated -> time(dated.time(), "").map(time -> new Stamp(dated.date(), time)))
                .or(() -> time(text, text.contains(":") ? "" : unit).map(time -> new Stamp(null, time)));
    }

    private static Optional<Duration> time(String text, String unit) {
        return Optional.ofNullable(
                TimeWords.parse(BLANKS_AT_LETTERS.matcher(text).replaceAll(""), unit));
    }

    /** Hour 0 of the model is at this time of day on the first day. */
    Duration sinceHourZero(LocalDate firstDay, Duration clockStart) {
        return date == null
                ? time
                : time.plusDays(ChronoUnit.DAYS.between(firstDay, date)).minus(clockStart);
    }
}
