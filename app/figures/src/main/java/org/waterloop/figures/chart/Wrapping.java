package org.waterloop.figures.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.waterloop.figures.paint.Lettering;

/** Fits text in a width. */
final class Wrapping {
    private static final Pattern SPACE = Pattern.compile(" ");

    private Wrapping() {}

    static List<String> lines(String text, Lettering lettering, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : SPACE.splitAsStream(text).toList()) {
            int last = lines.size() - 1;
            if (last >= 0 && lettering.width(lines.get(last) + " " + word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(cut(word, lettering, width));
            }
        }
        return lines;
    }

    static String cut(String text, Lettering lettering, double width) {
        String fitting = text;
        for (int length = text.length() - 1; length > 0 && lettering.width(fitting) > width; length--) {
            fitting = text.substring(0, length) + "…";
        }
        return fitting;
    }
}
