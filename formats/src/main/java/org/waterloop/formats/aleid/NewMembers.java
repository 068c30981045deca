package org.waterloop.formats.aleid;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.waterloop.formats.rewrite.LinePatch;
import org.waterloop.formats.rewrite.Revision;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Words;

/** Finds the file for a section during a save, starts the members that are newly needed, and names them in the .PRO. */
final class NewMembers {
    private final ProFile pro;
    private final Disk disk;
    private final boolean replacing;
    private final Map<Member, Document> started = new LinkedHashMap<>();

    NewMembers(ProFile pro, Disk disk, boolean replacing) {
        this.pro = pro;
        this.disk = disk;
        this.replacing = replacing;
    }

    /** The project's name with another ending, in the letter case of its own. */
    static String nameFor(Path pro, String suffix, String ending) {
        String name = Disk.nameOf(pro);
        return Endings.without(name) + suffix + "."
                + (name.endsWith(".pro") ? ending.toLowerCase(Locale.ROOT) : ending);
    }

    /** A file that belongs to another project, or to none, is never overwritten. */
    static Path freeFile(Path pro, Member member, Disk disk, boolean replacing) {
        for (int number = 1; ; number++) {
            // In a row of a .PRO these signs would start a comment or end a folder.
            String name = nameFor(pro, number == 1 ? "" : "-" + number, member.ending())
                    .replaceAll("[;:\\\\\"]", "_");
            Optional<Path> taken = disk.beside(pro, name);
            if (taken.isEmpty() || replacing) {
                return taken.orElse(pro.resolveSibling(name));
            }
        }
    }

    Document homeOf(String section) {
        Path file = pro.document().file();
        Member member = Member.holding(section).orElse(null);
        if (member == null) {
            return disk.beside(file, Member.RUN_SETTINGS)
                    .map(disk::read)
                    .orElseGet(() -> Document.of(file.resolveSibling(Member.RUN_SETTINGS), new byte[0]));
        }
        return pro.find(member, disk).map(disk::read).orElseGet(() -> started.computeIfAbsent(member, this::start));
    }

    private Document start(Member member) {
        Path file = freeFile(pro.document().file(), member, disk, replacing);
        return Document.of(file, (member.equals(Member.BASIC) ? "[END]" : "").getBytes(StandardCharsets.UTF_8));
    }

    /** Has {@link #enter} name this file in the place of the present one. */
    void swap(Member member, String name) {
        started.put(member, Document.of(pro.document().file().resolveSibling(name), new byte[0]));
    }

    /** Brings the rows of the .PRO up to date. */
    void enter(String description, Revision revision) {
        Document document = pro.document();
        Line wanted = Line.of(Words.oneLine(description));
        TreeMap<Integer, String> rows = new TreeMap<>();
        if (!wanted.from(0).equals(pro.description())) {
            rows.put(1, wanted.text().substring(0, wanted.commentStart()).stripTrailing());
        }
        List<String> last = new ArrayList<>();
        started.forEach((member, file) -> {
            Line named = pro.lineOf(member);
            Line row = pro.row(member.row());
            String name = Disk.nameOf(file.file());
            if (named != null) {
                revision.replace(document, named, LinePatch.apply(named, null, Phrase.of(name)));
            } else if (row == null || row.size() == 0) {
                rows.put(member.row(), name);
            } else {
                last.add(name);
            }
        });
        List<String> added = new ArrayList<>();
        for (int number = 1; !rows.isEmpty() && number <= rows.lastKey(); number++) {
            Line line = pro.row(number);
            String text = rows.get(number);
            if (number > pro.rowCount()) {
                added.add(text == null ? "" : text);
            } else if (text != null && line == null) {
                revision.insert(document, 0, List.of(text));
            } else if (text != null && line != null) {
                revision.replace(document, line, text.isEmpty() ? "" : LinePatch.apply(line, null, Phrase.of(text)));
            }
        }
        added.addAll(last);
        revision.insert(document, document.lines().size(), added);
    }
}
