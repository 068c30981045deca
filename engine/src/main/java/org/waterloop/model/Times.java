package org.waterloop.model;

import java.time.Duration;

/** Times within a run, as users read them. */
public final class Times {
    private Times() {}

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
