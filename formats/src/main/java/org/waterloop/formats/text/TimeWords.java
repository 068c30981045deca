package org.waterloop.formats.text;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Times;

/** Times as files spell them: 1.5, 1:30, 1:30:00, 90 MIN, 90min, 1h30, 1:30 PM. */
public final class TimeWords {
    private static final double HOUR = Times.HOUR;
    private static final double NOON = 12 * HOUR;

    private static final java.util.regex.Pattern IN_PARTS =
            java.util.regex.Pattern.compile("(?:(\\d+)D)?(?:(\\d+)[HU](?:(\\d\\d)$)?)?(?:(\\d+)M(?:IN)?)?(?:(\\d+)S)?");
    /** A thousand years, which keeps all arithmetic on times far from overflow. */
    private static final double LONGEST = 1000 * 366 * 24 * HOUR;

    private TimeWords() {}

    /** Whether a word says how to read the time before it. */
    public static boolean isUnit(String word) {
        return isHalfOfDay(word) || secondsIn(word) > 0;
    }

    private static boolean isHalfOfDay(String word) {
        return bare(word).equals("AM") || bare(word).equals("PM");
    }

    private static String bare(String unit) {
        return Words.fold(unit).replace(".", "");
    }

    private static double secondsIn(String unit) {
        return switch (bare(unit)) {
            case "S", "SEC", "SECS", "SECOND", "SECONDS", "SECONDE", "SECONDEN" -> 1;
            case "MIN", "MINS", "MINUTE", "MINUTES", "MINUUT", "MINUTEN" -> 60;
            case "H", "HR", "HRS", "HOU", "HOUR", "HOURS", "U", "UUR", "UREN" -> HOUR;
            case "D", "DAY", "DAYS", "DAG", "DAGEN" -> 24 * HOUR;
            default -> 0;
        };
    }

    /**
     * The time to the nearest second, or null if it is none.
     *
     * @param unit empty for hours, or if the unit is written against the number
     */
    public static @Nullable Duration parse(String word, String unit) {
        int letters = word.length();
        while (unit.isEmpty() && letters > 0 && isInUnit(word, letters - 1)) {
            letters--;
        }
        String suffix = bare(unit + word.substring(letters));
        double seconds = seconds(word.substring(0, letters));
        if (suffix.equals("AM")) {
            seconds = seconds < NOON + HOUR ? seconds % NOON : Double.NaN;
        } else if (suffix.equals("PM")) {
            seconds = seconds < 2 * NOON ? seconds % NOON + NOON : Double.NaN;
        } else if (!suffix.isEmpty()) {
            double size = secondsIn(suffix);
            seconds = size == HOUR || (size > 0 && word.indexOf(':') < 0) ? seconds / HOUR * size : Double.NaN;
        }
        seconds = Double.isNaN(seconds) && unit.isEmpty() ? inParts(word) : seconds;
        return seconds <= LONGEST ? Duration.ofSeconds(Math.round(seconds)) : null;
    }

    private static boolean isInUnit(String word, int at) {
        return Character.isLetter(word.charAt(at))
                || (word.charAt(at) == '.' && at > 0 && Character.isLetter(word.charAt(at - 1)));
    }

    /** Such as 1h30, 8u30, 1d12h and 1h30m15s. */
    private static double inParts(String word) {
        Matcher parts = IN_PARTS.matcher(Words.fold(word));
        if (word.isEmpty() || !parts.matches()) {
            return Double.NaN;
        }
        double[] sizes = {24 * HOUR, HOUR, 60, 60, 1};
        double seconds = 0;
        for (int part = 0; part < sizes.length; part++) {
            seconds += sizes[part] * Numbers.parse(Objects.requireNonNullElse(parts.group(part + 1), "0"));
        }
        return seconds;
    }

    private static double seconds(String hours) {
        String[] parts = hours.split(":", -1);
        double seconds = parts.length > 3 ? Double.NaN : 0;
        double size = HOUR;
        for (String part : parts) {
            double count = Numbers.parse(part);
            seconds += count < 0 || part.startsWith("-") ? Double.NaN : count * size;
            size /= 60;
        }
        return seconds;
    }

    /** A time of day as two words, such as 1:30 PM. */
    public static List<String> clock(Duration time) {
        int hour = time.toHoursPart();
        Duration shown = time.minusHours(time.toHours()).plusHours(hour % 12 == 0 ? 12 : hour % 12);
        return List.of(Times.format(shown), hour < 12 ? "AM" : "PM");
    }
}
