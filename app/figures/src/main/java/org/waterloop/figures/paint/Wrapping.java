package org.waterloop.figures.paint;

import java.util.ArrayList;
import java.util.List;

/** Makes text fit a width. */
public final class Wrapping {
    private Wrapping() {}

    /** Breaks at spaces, and within a word that is too long by itself. */
    public static List<String> lines(Lettering lettering, String text, double width) {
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

    public static String shortened(Lettering lettering, String text, double width) {
        return lettering.width(text) <= width
                ? text
                : text.substring(0, fitting(lettering, text, width - lettering.width("…"))) + "…";
    }

    /** The same on so many lines at most, of which the last shows that more was to come. */
    public static List<String> lines(Lettering lettering, String text, double width, int most) {
        List<String> lines = lines(lettering, text, width);
        if (lines.size() <= most) {
            return lines;
        }
        List<String> kept = new ArrayList<>(lines.subList(0, most - 1));
        kept.add(shortened(lettering, lines.get(most - 1) + " …", width));
        return kept;
    }

    /** The width of a text that is broken in two at the best space, if it has any. */
    public static double widthOnTwoLines(Lettering lettering, String text) {
        double best = lettering.width(text);
        for (int space = text.indexOf(' '); space > 0; space = text.indexOf(' ', space + 1)) {
            best = Math.min(
                    best,
                    Math.max(lettering.width(text.substring(0, space)), lettering.width(text.substring(space + 1))));
        }
        return best;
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
