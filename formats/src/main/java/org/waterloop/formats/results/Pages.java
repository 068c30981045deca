package org.waterloop.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Lines of text on pages of a fixed length. A table's heading comes back at the top of each page that it runs onto. */
final class Pages {
    /** Shorter pages would hold little but headings. */
    private static final int SHORTEST = 10;

    private final Writer out;
    private final int length;
    private final String title;
    private final ReportLanguage language;
    private List<String> heading = List.of();
    private int page = 1;
    private int used;

    /** A length of 0 gives one endless page. */
    Pages(Writer out, int length, String title, ReportLanguage language) {
        this.language = language;
        this.out = out;
        this.length = length == 0 ? Integer.MAX_VALUE : Math.max(length, SHORTEST);
        this.title = title;
    }

    /** Starts a part, on a new page if its heading would stand alone at the foot of this one. */
    void begin(String name, String... columnHeads) throws IOException {
        heading = List.of();
        List<String> lines = new ArrayList<>(List.of(
                name, "-".repeat(Math.max(name.length(), columnHeads.length > 0 ? columnHeads[0].length() : 0))));
        lines.addAll(List.of(columnHeads));
        if (used + lines.size() + 2 > length) {
            turn();
        } else {
            line("");
        }
        for (String line : lines) {
            line(line);
        }
        heading = lines;
    }

    void line(String text) throws IOException {
        if (used >= length) {
            turn();
        }
        out.append(text.stripTrailing()).append('\n');
        used++;
    }

    void line(String format, Object first, Object... others) throws IOException {
        line(String.format(
                Locale.ROOT,
                format,
                Stream.concat(Stream.of(first), Arrays.stream(others)).toArray()));
    }

    private void turn() throws IOException {
        used = 0;
        line("\f" + language.say("Page {0}", ++page) + "  " + title);
        line("");
        for (String line : heading) {
            line(line);
        }
    }
}
