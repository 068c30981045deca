package org.waterloop.formats.aleid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.waterloop.formats.rewrite.Revision;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** The members that a .PRO names, to be shown and swapped without reading any of them. */
public final class MemberList {
    private final Disk disk = new Disk();
    private final ProFile pro;

    /**
     * One row of the list.
     *
     * @param name empty if the project has no such member
     * @param alternatives the files with this ending in the project's folder
     */
    public record Item(String ending, boolean required, String name, List<String> alternatives) {}

    private MemberList(Path file) {
        this.pro = new ProFile(disk.read(file));
    }

    /** Throws a {@link ProblemException} if the file cannot be read. */
    public static MemberList of(Path pro) {
        WholeSave.recover(pro);
        return new MemberList(pro);
    }

    public Path file() {
        return pro.document().file();
    }

    public String description() {
        return pro.description();
    }

    public List<Item> items() {
        return Member.ALL.stream().map(this::item).toList();
    }

    private Item item(Member member) {
        Line line = pro.lineOf(member);
        return new Item(
                member.ending(),
                member.isRequired(),
                pro.find(member, disk).map(Disk::nameOf).orElse(line == null ? "" : ProFile.nameOn(line)),
                disk.neighbours(file()).stream()
                        .filter(member::isEndingOf)
                        .map(Disk::nameOf)
                        .toList());
    }

    /** Whether a name can stand on a row and be a file in the project's folder, on every system. Windows keeps some for devices. */
    public static boolean canBeName(String name) {
        return name.matches("[^\\p{Cntrl}/\\\\:;\"<>|?*.][^\\p{Cntrl}/\\\\:;\"<>|?*]*")
                && !name.matches("(?i)(CON|PRN|AUX|NUL|COM[1-9]|LPT[1-9]) *(\\..*)?");
    }

    /**
     * The files to write for a project with other members: first the .PRO, then an empty member for each name that is new.
     *
     * @param project the name of the .PRO; under another one than its own, the original stays as it is
     * @param names by ending; one that is empty leaves the member out, and one without the ending gets it
     */
    public Map<Path, byte[]> with(String project, Map<String, String> names) {
        Path target = file().resolveSibling(project.equals(Disk.nameOf(file())) ? project : withEnding(project, "PRO"));
        if (!target.equals(file()) && disk.beside(file(), Disk.nameOf(target)).isPresent()) {
            throw new ProblemException(Problem.error(
                    "{0} exists already, and is left as it is; choose another name", Disk.nameOf(target)));
        }
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        Map<String, String> swapped = new LinkedHashMap<>();
        for (Member member : Member.ALL) {
            String present = item(member).name();
            String name = names.getOrDefault(member.ending(), present);
            if (!name.isEmpty()
                    && !name.equals(present)
                    && disk.beside(file(), name).isEmpty()) {
                name = withEnding(name, member.ending());
                if (disk.beside(file(), name).isEmpty()) {
                    String start = member.equals(Member.BASIC)
                            ? "END"
                            : member.sections().get(0);
                    contents.put(file().resolveSibling(name), ("[" + start + "]\r\n").getBytes(UTF_8));
                }
            }
            if (!name.equals(present)) {
                swapped.put(member.ending(), name);
            }
        }
        Map<Path, byte[]> files = new LinkedHashMap<>(Map.of(target, rewrite(pro, disk, swapped)));
        disk.beside(file(), Disk.nameOf(new AleidGrammar(file(), false).companion()))
                .filter(companion -> !target.equals(file()))
                .ifPresent(
                        companion -> files.put(new AleidGrammar(target, false).companion(), disk.content(companion)));
        files.putAll(contents);
        return files;
    }

    private String withEnding(String name, String ending) {
        if (!canBeName(name)) {
            throw new ProblemException(Problem.error("{0} cannot be the name of a file in the project's folder", name));
        }
        String own = Disk.nameOf(file()).endsWith(".pro") ? ending.toLowerCase(Locale.ROOT) : ending;
        return Words.fold(name).endsWith("." + ending) ? name : name + "." + own;
    }

    /** The content of a .PRO with other names on some rows. */
    static byte[] rewrite(ProFile pro, Disk disk, Map<String, String> names) {
        Document document = pro.document();
        Revision revision = new Revision(List.of(document));
        NewMembers members = new NewMembers(pro, disk, false);
        for (Member member : Member.ALL) {
            String name = names.get(member.ending());
            Line line = pro.lineOf(member);
            if (name != null && !name.isEmpty()) {
                members.swap(member, name);
            } else if (name != null && line != null) {
                revision.replace(document, line, "");
            }
        }
        members.enter(pro.description(), revision);
        return revision.contents().getOrDefault(document.file(), disk.content(document.file()));
    }
}
