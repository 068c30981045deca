package org.waterloop.formats.aleid;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.companion.Companion;
import org.waterloop.formats.grammar.TextProject;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;

/** Opens ALEID projects, and starts new ones. */
public final class AleidProject {
    private static final int ROWS = 9;

    private AleidProject() {}

    public static Project read(Path pro, Disk disk) {
        return TextProject.read(new AleidGrammar(pro, false), disk);
    }

    /** Whether a file is a .PRO by its content. */
    public static boolean recognises(Document document) {
        return document.lines().stream().limit(2L * ROWS).anyMatch(ProFile::namesBasicFile);
    }

    /** Whether a file is one of those that a .PRO names, by its ending or by the section that no other format has. */
    public static boolean isMember(Document document) {
        return Member.ALL.stream().anyMatch(member -> member.isEndingOf(document.file()))
                || document.lines().stream().anyMatch(line -> "CONSUMPTION".equals(Member.SECTIONS.sectionOf(line)));
    }

    /**
     * An empty project that is not on disk yet: its {@link Project#changes} give a whole set of files. If there is a
     * project of that name, they replace its files; no other file is overwritten, but ALCALC.INI is shared.
     */
    public static Project create(Path pro) {
        Disk disk = new Disk();
        boolean replacing = Files.exists(pro);
        String[] rows = new String[ROWS];
        Arrays.fill(rows, "");
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        for (Member member : List.of(Member.BASIC, Member.COORDINATES)) {
            Path file = NewMembers.freeFile(pro, member, disk, replacing);
            rows[member.row() - 1] = Disk.nameOf(file);
            contents.put(file, lines(member.equals(Member.BASIC) ? "[END]" : "[COORDINATES]"));
        }
        contents.put(pro, lines(rows));
        return TextProject.create(new AleidGrammar(pro, replacing), contents);
    }

    /** The files of a project in another place, with members that keep their names or are named after the new .PRO. */
    public static Map<Path, byte[]> copy(Project source, Path pro, boolean renameMembers) {
        Disk from = new Disk().with(source.contents());
        Disk to = new Disk();
        ProFile rows = new ProFile(from.read(source.file()));
        Map<Path, Path> places = new HashMap<>();
        Map<String, String> renamed = new LinkedHashMap<>();
        for (Member member : renameMembers ? Member.ALL : List.<Member>of()) {
            rows.find(member, from).ifPresent(file -> {
                Path place =
                        places.computeIfAbsent(file, unused -> NewMembers.freeFile(pro, member, to, Files.exists(pro)));
                renamed.put(member.ending(), Disk.nameOf(place));
            });
        }
        places.put(source.file(), pro);
        Map<Path, byte[]> copy = new LinkedHashMap<>();
        source.contents().forEach((file, bytes) -> {
            String name = Disk.nameOf(Companion.isOne(file) ? new AleidGrammar(pro, false).companion() : file);
            copy.put(places.getOrDefault(file, to.beside(pro, name).orElse(pro.resolveSibling(name))), bytes);
        });
        copy.put(pro, MemberList.rewrite(rows, from, renamed));
        return copy;
    }

    private static byte[] lines(String... lines) {
        return (String.join("\r\n", lines) + "\r\n").getBytes(StandardCharsets.UTF_8);
    }
}
