package org.waterloop.desktop.viewer;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds a text among lines, whatever its case. */
final class LineSearch {
    private LineSearch() {}

    /** Goes on from the other end. */
    static OptionalInt next(List<String> lines, String text, int from, int step) {
        String wanted = text.toLowerCase(Locale.ROOT);
        return IntStream.rangeClosed(1, lines.size())
                .map(distance -> Math.floorMod(from + step * distance, lines.size()))
                .filter(index -> lines.get(index).toLowerCase(Locale.ROOT).contains(wanted))
                .findFirst();
    }
}
