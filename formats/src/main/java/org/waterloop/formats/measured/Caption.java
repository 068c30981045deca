package org.waterloop.formats.measured;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The heading of a column, such as "TOREN level (m)", parted from its unit. */
record Caption(int column, String name, String unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\S)\\s*[(\\[]([^(\\[]*)[)\\]]");
    private static final Pattern TIME_WITH_UNIT = Pattern.compile("(?i)(time|tijd)[_ ](s|min|h)");

    /** Stands for a column that the table lacks, whose cells are all empty. */
    static final Caption ABSENT = new Caption(-1, "", "");

    static Caption of(int column, String text) {
        return Stream.of(WITH_UNIT, TIME_WITH_UNIT)
                .map(pattern -> pattern.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> new Caption(column, parts.group(1), parts.group(2).strip()))
                .findFirst()
                .orElse(new Caption(column, text, ""));
    }

    boolean isPresent() {
        return column >= 0;
    }
}
