package org.waterloop.formats.aleid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Problem;

/** What a .PRO file says: a description, and on fixed rows the names of the members. */
final class ProFile {
    private final Document document;

    /** Empty lines count as rows, but lines that are only a comment do not. Null stands for a row that is left out. */
    private final List<@Nullable Line> rows = new ArrayList<>();

    private final Map<Member, Line> members = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    ProFile(Document document) {
        this.document = document;
        List<Line> counted = document.lines().stream()
                .filter(line -> line.size() > 0 || !line.hasComment())
                .toList();
        if (!counted.isEmpty()
                && counted.stream().skip(1).noneMatch(ProFile::namesBasicFile)
                && namesBasicFile(counted.get(0))) {
            rows.add(null);
        }
        rows.addAll(counted);
        // An ending says more than a row, which one blank line too many would shift.
        for (int row = 2; row <= rows.size(); row++) {
            Line line = row(row);
            if (line != null && byEnding(line) != null) {
                add(byEnding(line), line);
            }
        }
        for (int row = 2; row <= rows.size(); row++) {
            Line line = row(row);
            if (line != null && line.size() > 0 && byEnding(line) == null) {
                add(byRow(row), line);
            }
        }
    }

    static boolean namesBasicFile(Line line) {
        return Member.BASIC.equals(byEnding(line));
    }

    private static @Nullable Member byEnding(Line line) {
        String name = Words.fold(line.from(0));
        for (Member member : Member.ALL) {
            if (name.endsWith("." + member.ending())) {
                return member;
            }
        }
        return null;
    }

    private static @Nullable Member byRow(int row) {
        return Member.ALL.stream()
                .filter(member -> member.row() == row)
                .findFirst()
                .orElse(null);
    }

    private void add(@Nullable Member member, Line line) {
        Problem.Place place = document.place(line.number());
        if (member == null) {
            problems.add(Problem.warning("expected an empty row, not {0}; it is not read", line.from(0))
                    .at(place));
        } else if (members.putIfAbsent(member, line) != null) {
            problems.add(Problem.error("{0} is a second .{1} file; a project has one", line.from(0), member.ending())
                    .at(place));
        }
    }

    Document document() {
        return document;
    }

    List<Problem> problems() {
        return problems;
    }

    int rowCount() {
        return rows.size();
    }

    /** Counted from 1. */
    @Nullable
    Line row(int row) {
        return row <= rows.size() ? rows.get(row - 1) : null;
    }

    String description() {
        Line line = row(1);
        return line == null ? "" : line.from(0);
    }

    @Nullable
    Line lineOf(Member member) {
        return members.get(member);
    }

    /** The name on a row, without any folder: a project reads nothing outside its own. */
    static String nameOn(Line line) {
        String path = line.from(0);
        int folder = Math.max(path.lastIndexOf(':'), Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')));
        return path.substring(folder + 1);
    }

    Optional<Path> find(Member member, Disk disk) {
        Line line = members.get(member);
        if (line == null) {
            return Optional.empty();
        }
        return disk.beside(document.file(), nameOn(line) + "." + member.ending())
                .or(() -> disk.beside(document.file(), nameOn(line)));
    }
}
