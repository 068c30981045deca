package org.waterloop.figures.paper;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.figures.paint.Lettering;

/** Makes text fit a width. */
final class Wrapping {
    private Wrapping() {}

    /** Breaks at spaces, and within a word that is too long by itself. */
    static List<String> lines(Lettering lettering, String text, double width) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        for (int end = fitting(lettering, rest, width); end < rest.length(); end = fitting(lettering, rest, width)) {
            int space = rest.lastIndexOf(' ', end);
            lines.add(rest.substring(0, space > 0 ? space : end));
            rest = rest.substring(space > 0 ? space + 1 : end);
        }
        lines.add(rest);
        return lines;
    }

    static String shortened(Lettering lettering, String text, double width) {
        return lettering.width(text) <= width
                ? text
                : text.substring(0, fitting(lettering, text, width - lettering.width("…"))) + "…";
    }

    /** The length of the longest start that fits, but at least one character. */
    private static int fitting(Lettering lettering, String text, double width) {
        if (text.isEmpty() || lettering.width(text) <= width) {
            return text.length();
        }
        int end = text.offsetByCodePoints(0, 1);
        while (lettering.width(text.substring(0, end)) <= width) {
            int next = text.offsetByCodePoints(end, 1);
            if (lettering.width(text.substring(0, next)) > width) {
                break;
            }
            end = next;
        }
        return end;
    }
}
