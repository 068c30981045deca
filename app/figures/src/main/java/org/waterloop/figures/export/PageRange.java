package org.waterloop.figures.export;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waterloop.figures.paper.Pages;

/** A run of pages, counted from 1 as they are numbered. */
public record PageRange(int first, int last) {
    private static final Pattern TYPED = Pattern.compile("(\\d{1,9})?\\s*([-–])?\\s*(\\d{1,9})?");

    public static PageRange all(Pages pages) {
        return new PageRange(1, pages.count());
    }

    /** Reads "3", "2-5", "4-" or "-4", and nothing for all. Empty if that is no range of the pages that there are. */
    public static Optional<PageRange> parse(String typed, int pageCount) {
        Matcher parts = TYPED.matcher(typed.strip());
        if (!parts.matches() || (parts.group(2) == null && parts.group(3) != null)) {
            return Optional.empty();
        }
        int first = parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1));
        boolean single = parts.group(1) != null && parts.group(2) == null;
        int last = parts.group(3) != null ? Integer.parseInt(parts.group(3)) : single ? first : pageCount;
        return first >= 1 && first <= last && last <= pageCount
                ? Optional.of(new PageRange(first, last))
                : Optional.empty();
    }

    public int count() {
        return last - first + 1;
    }
}
