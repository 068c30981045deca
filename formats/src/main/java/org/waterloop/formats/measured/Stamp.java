package org.waterloop.formats.measured;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.TimeWords;

/**
 * When something was measured.
 *
 * @param time the time of day if there is a date, and else the time from hour 0 of the model
 */
record Stamp(@Nullable LocalDate date, Duration time) {
    private static final Pattern DATED =
            Pattern.compile("(\\d{1,4})([-./])(\\d{1,2})\\2(\\d{1,4})(?:[T\\s]\\s*(\\d+:.*))?");

    /**
     * Empty for what is no time, and for 01/02/2030, which is one day in Europe and another in America.
     *
     * @param unit of a bare number; empty for hours
     */
    static Optional<Stamp> parse(String text, String unit) {
        Matcher dated = DATED.matcher(text);
        if (!dated.matches()) {
            return time(text, text.contains(":") ? "" : unit).map(time -> new Stamp(null, time));
        }
        return date(dated)
                .flatMap(date -> time(Objects.requireNonNullElse(dated.group(5), "0"), "")
                        .map(time -> new Stamp(date, time)));
    }

    private static Optional<Duration> time(String text, String unit) {
        return Optional.ofNullable(TimeWords.parse(text.replaceFirst("\\s+(?=\\p{L}+$)", ""), unit));
    }

    private static Optional<LocalDate> date(Matcher dated) {
        int first = Integer.parseInt(dated.group(1));
        int month = Integer.parseInt(dated.group(3));
        int last = Integer.parseInt(dated.group(4));
        try {
            if (dated.group(1).length() == 4) {
                return Optional.of(LocalDate.of(first, month, last));
            }
            return dated.group(4).length() == 4 && !dated.group(2).equals("/")
                    ? Optional.of(LocalDate.of(last, month, first))
                    : Optional.empty();
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** Hour 0 of the model is at this time of day on the first day. */
    Duration sinceHourZero(LocalDate firstDay, Duration clockStart) {
        return date == null
                ? time
                : time.plusDays(ChronoUnit.DAYS.between(firstDay, date)).minus(clockStart);
    }
}
