package org.waterloop.formats.aleid;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Vocabulary;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Reads a .PRO file and its members. A section is taken from whichever of them it is in. */
final class AleidReader {
    private final Disk disk;
    private final ProFile pro;
    private final Draft draft =
            new Draft(Member.SECTIONS, Options.defaults(), /* ignoreCase= */ true, /* strict= */ true);

    private AleidReader(Disk disk, ProFile pro) {
        this.disk = disk;
        this.pro = pro;
    }

    static Draft read(Path file, Disk disk) {
        return new AleidReader(disk, new ProFile(disk.read(file))).read();
    }

    private Draft read() {
        draft.add(pro.document());
        pro.problems().forEach(draft.findings()::add);
        Set<Member> loaded = new HashSet<>();
        for (Member member : Member.ALL) {
            if (load(member)) {
                loaded.add(member);
            }
        }
        disk.beside(pro.document().file(), Member.RUN_SETTINGS).ifPresent(file -> load(file, ""));
        draft.set(Options.DESCRIPTION, pro.description());
        draft.readTitle("TITLE");
        AleidSettings.readFirst(draft);
        PatternSections.read(draft);
        CurveSections.read(draft);
        NodeSections.read(draft, loaded.contains(Member.COORDINATES));
        LinkSections.read(draft);
        AleidControls.read(draft);
        AleidSettings.readRest(draft);
        Contours.read(draft);
        Limits.checkFiles(draft);
        return draft;
    }

    private boolean load(Member member) {
        Line line = pro.lineOf(member);
        Optional<Path> file = pro.find(member, disk);
        if (file.isPresent() && load(file.get(), member.sectionWithoutHeader())) {
            return checkContent(member, file.get());
        }
        if (line == null && !member.isRequired()) {
            return false;
        }
        if (file.isEmpty()) {
            Problem problem = line == null
                    ? Problem.error("expected the name of the .{0} file on row {1}", member.ending(), member.row())
                    : Problem.error("{0} is not in the project's folder", ProFile.nameOn(line));
            Line row = line == null ? pro.row(member.row()) : line;
            draft.findings().add(problem.at(pro.document().place(row == null ? 0 : row.number())));
        }
        member.tables().forEach(table -> draft.names(table).loseAll());
        return false;
    }

    private boolean load(Path file, String firstSection) {
        try {
            if (draft.documents().stream().noneMatch(document -> document.file().equals(file))) {
                draft.load(disk.read(file), firstSection);
            }
            return true;
        } catch (ProblemException unreadable) {
            unreadable.problems().forEach(draft.findings()::add);
            return false;
        }
    }

    /** A file that was cut short or emptied can look like a smaller model. False if it holds nothing. */
    private boolean checkContent(Member member, Path file) {
        Document document = disk.read(file);
        if (document.lines().isEmpty()) {
            boolean needed = member.isRequired();
            draft.findings()
                    .add((needed ? Problem.error("the file is empty") : Problem.warning("the file is empty"))
                            .at(document.place(0)));
            if (needed) {
                member.tables().forEach(table -> draft.names(table).loseAll());
            }
            return false;
        }
        if (member.equals(Member.BASIC)
                && draft.sections().stream().noneMatch(section -> section.name().equals(Vocabulary.END))) {
            draft.findings()
                    .add(Problem.warning("the file does not end with [END], so it may have been cut short")
                            .at(document.place(document.lines().size())));
        }
        return true;
    }
}
