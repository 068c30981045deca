package org.waterloop.formats.measured;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.waterloop.formats.text.Words;

/** Reads the dates of one file, which show together whether 01/02/2030 is in February or in January. */
final class Dates {
    private static final String CLOCK = "(?:[T,\\h]\\h*(\\d+:.*))?";
    private static final java.util.regex.Pattern IN_DIGITS =
            java.util.regex.Pattern.compile("(\\d{1,4})([-./])(\\d{1,2})\\2(\\d{1,4})" + CLOCK);
    private static final java.util.regex.Pattern WITH_NAME =
            java.util.regex.Pattern.compile("(\\d{1,2})([-\\h])(\\p{L}{3,9})\\.?\\2(\\d{4})" + CLOCK);

    private static final java.util.regex.Pattern WITH_SLASHES =
            java.util.regex.Pattern.compile("\\d{1,2}/\\d{1,2}/\\d{4}" + CLOCK);
    /** In English and in Dutch. */
    private static final List<java.util.regex.Pattern> MONTHS = Stream.of(
                    "JAN(UARY|UARI)?",
                    "FEB(RUARY|RUARI)?",
                    "MAR(CH)?|MRT|MAART",
                    "APR(IL)?",
                    "MAY|MEI",
                    "JUN[EI]?",
                    "JUL[YI]?",
                    "AUG(UST|USTUS)?",
                    "SEP(T|TEMBER)?",
                    "O[CK]T(OBER)?",
                    "NOV(EMBER)?",
                    "DEC(EMBER)?")
            .map(java.util.regex.Pattern::compile)
            .toList();

    private static final int LAST_MONTH = 12;

    private final boolean dayFirst;
    private final boolean monthFirst;

    /** A date with the time that was written behind it. */
    record Dated(LocalDate date, String time) {}

    Dates(String declared, List<String> texts) {
        List<Matcher> dates = texts.stream()
                .map(IN_DIGITS::matcher)
                .filter(date -> date.matches() && date.group(1).length() <= 2)
                .toList();
        dayFirst = declared.isEmpty() ? passesLastMonth(dates, 1) : declared.startsWith("DAY");
        monthFirst = !dayFirst && (!declared.isEmpty() || passesLastMonth(dates, 3));
    }

    private static boolean passesLastMonth(List<Matcher> dates, int part) {
        return dates.stream().anyMatch(date -> Integer.parseInt(date.group(part)) > LAST_MONTH);
    }

    /** Dashes and points go with the day first, but slashes are used both ways. */
    boolean isAmbiguous(String text) {
        return !dayFirst && !monthFirst && WITH_SLASHES.matcher(text).matches();
    }

    /** Empty for what starts with no date, or with one that is ambiguous. */
    Optional<Dated> parse(String text) {
        Matcher date = IN_DIGITS.matcher(text);
        if (!date.matches()) {
            return withName(WITH_NAME.matcher(text));
        }
        int first = Integer.parseInt(date.group(1));
        int middle = Integer.parseInt(date.group(3));
        int last = Integer.parseInt(date.group(4));
        if (date.group(1).length() == 4) {
            return dated(first, middle, last, date);
        }
        if (date.group(4).length() < 4 || isAmbiguous(text)) {
            return Optional.empty();
        }
        return monthFirst ? dated(last, first, middle, date) : dated(last, middle, first, date);
    }

    private static Optional<Dated> withName(Matcher date) {
        for (int month = 1; month <= LAST_MONTH && date.matches(); month++) {
            if (MONTHS.get(month - 1).matcher(Words.fold(date.group(3))).matches()) {
                return dated(Integer.parseInt(date.group(4)), month, Integer.parseInt(date.group(1)), date);
            }
        }
        return Optional.empty();
    }

    private static Optional<Dated> dated(int year, int month, int day, Matcher date) {
        try {
            return Optional.of(
                    new Dated(LocalDate.of(year, month, day), Objects.requireNonNullElse(date.group(5), "0")));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
