package org.waterloop.model;

import java.time.Duration;

/** Times within a run, which count in whole seconds, and how users read them. */
public final class Times {
    /** In seconds. */
    public static final long HOUR = 3600;

    /** In seconds. */
    public static final long DAY = 24 * HOUR;

    private Times() {}

    /** With their fraction. */
    public static double hours(Duration time) {
        return (double) time.toSeconds() / HOUR;
    }

    /** To the nearest second. */
    public static Duration ofHours(double hours) {
        return Duration.ofSeconds(Math.round(HOUR * hours));
    }

    /** Hours and minutes, such as 27:05, and the seconds too when there are any. */
    public static String format(Duration time) {
        Duration size = time.abs();
        String text = (time.isNegative() ? "-" : "") + size.toHours() + twoDigits(size.toMinutesPart());
        return size.toSecondsPart() == 0 ? text : text + twoDigits(size.toSecondsPart());
    }

    private static String twoDigits(int part) {
        return (part < 10 ? ":0" : ":") + part;
    }
}
