package org.waterloop.formats.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Section;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Words;

/** Adds lines at the end of a section, and the section itself if it is not there. */
final class SectionEnds {
    private SectionEnds() {}

    static void append(
            Draft present, String name, List<String> lines, Function<String, Document> home, Revision revision) {
        Section last = null;
        for (Section section : present.sections()) {
            if (section.name().equals(name)
                    && (section.header() > 0 || !section.rows().isEmpty())) {
                last = section;
            }
        }
        if (last == null) {
            addSection(present, name, lines, home.apply(name), revision);
        } else {
            revision.insert(last.document(), endOf(last), lines);
        }
    }

    /** In an empty section, the comments under the header are the titles of the columns. */
    private static int endOf(Section section) {
        if (!section.rows().isEmpty()) {
            return section.rows().get(section.rows().size() - 1).line().number();
        }
        List<Line> lines = section.document().lines();
        int end = section.header();
        while (end < lines.size() && isComment(lines.get(end))) {
            end++;
        }
        return end;
    }

    /** A new section comes after all that should come before it, since ALEID and EPANET both mind the order. */
    private static void addSection(
            Draft present, String name, List<String> rows, Document document, Revision revision) {
        List<String> order = present.vocabulary().order();
        List<String> earlier = order.subList(0, order.indexOf(name));
        Section next = null;
        for (Section section : present.sections()) {
            if (section.document().file().equals(document.file())) {
                if (earlier.contains(section.name())) {
                    next = null;
                } else if (next == null && section.header() > 0) {
                    next = section;
                }
            }
        }
        List<Line> lines = document.lines();
        List<String> added = new ArrayList<>(List.of("[" + name + "]"));
        added.addAll(rows);
        int after = next == null ? lines.size() : startOf(next);
        if (after == 0 || Words.trim(lines.get(after - 1).text()).isEmpty()) {
            added.add("");
        }
        revision.insert(document, after, added);
    }

    /** The number of lines before a section. Comments between a blank line and its header belong to it. */
    private static int startOf(Section section) {
        List<Line> lines = section.document().lines();
        int start = section.header() - 1;
        while (start > 0 && isComment(lines.get(start - 1))) {
            start--;
        }
        return start > 0 && lines.get(start - 1).size() == 0 ? start : section.header() - 1;
    }

    private static boolean isComment(Line line) {
        return line.size() == 0 && line.hasComment();
    }
}
