package org.waterloop.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waterloop.formats.background.BackgroundFiles;
import org.waterloop.formats.convert.Leftovers;
import org.waterloop.formats.grammar.TextProject;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * A model in files of another name, place or format, which are not there until {@link #write}. In the same format the files keep
 * their bytes, apart from edits.
 *
 * @param file the new .PRO, .inp or .tdh
 * @param notices what the other program gets in another form, approximately or not at all; the warnings come first
 * @param backgrounds the background files that go along, each with its original
 */
public record Copy(Path file, Map<Path, byte[]> contents, List<Problem> notices, Map<Path, Path> backgrounds) {
    /** Without backgrounds. */
    public Copy(Path file, Map<Path, byte[]> contents, List<Problem> notices) {
        this(file, contents, notices, Map.of());
    }

    /** Whether the members of an ALEID project keep their names. Beside the original, they never do. */
    public enum Members {
        KEEP_NAMES,
        FOLLOW_PROJECT
    }

    /** Whether an export has the file from which Waterloop reads the original model back. */
    public enum Companionship {
        WITH_COMPANION,
        PLAIN
    }

    /**
     * A project under another name, in the format that the target's ending names.
     *
     * @param model that of the source, edited or not
     * @throws ProblemException with what cannot be held
     */
    public static Copy of(Project source, Model model, Path target, Members members) {
        return ofText(source, model, target, members).withBackgrounds(model, source.file());
    }

    /** Takes the model's background files along, from the folder of that project. */
    public Copy withBackgrounds(Model model, Path project) {
        return new Copy(file, contents, notices, BackgroundFiles.along(project, model.drawing(), file));
    }

    private static Copy ofText(Project source, Model model, Path target, Members members) {
        ModelFormat format = ModelFormat.of(target);
        byte[] first = firstFile(source, target);
        if (format != ModelFormat.of(Document.of(source.file(), first))) {
            return export(source, model, target, Companionship.WITH_COMPANION);
        }
        boolean rename = members == Members.FOLLOW_PROJECT || isSame(folderOf(source.file()), folderOf(target));
        Map<Path, byte[]> moved = format.copy(source, target, rename);
        return new Copy(target, Formats.read(target, moved).changes(model), List.of());
    }

    private static byte[] firstFile(Project source, Path target) {
        byte[] first = source.contents().get(source.file());
        if (first == null) {
            throw new ProblemException(source.problems());
        }
        if (isSame(source.file(), target)) {
            throw new ProblemException(Problem.error("{0} cannot be written over itself", Disk.nameOf(target)));
        }
        return first;
    }

    /** New files in which the program of the target's format can calculate the model, whatever the source's format is. */
    public static Copy export(Project source, Model model, Path target, Companionship companionship) {
        firstFile(source, target);
        // Lines that could not be read would be left behind.
        if (source.problems().stream().anyMatch(Problem::isError)) {
            ProblemException.throwIfErrors(source.problemsWith(model));
        }
        return fresh(model, target, companionship).sparing(source.files()).withBackgrounds(model, source.file());
    }

    /**
     * A model that has no files yet, in the format of the target's ending and with a companion file if it needs one.
     *
     * @throws ProblemException for another ending than .PRO, .inp or .tdh, or with what cannot be held
     */
    public static Copy fresh(Model model, Path target) {
        return fresh(model, target, Companionship.WITH_COMPANION);
    }

    private static Copy fresh(Model model, Path target, Companionship companionship) {
        Project empty = ModelFormat.of(target).create(target);
        if (!(empty instanceof TextProject project)) {
            throw new ProblemException(empty.problems());
        }
        TextProject.Export export = project.export(model, companionship == Companionship.WITH_COMPANION);
        List<Problem> notices = new ArrayList<>(export.translation().notes());
        notices.addAll(Leftovers.between(export.said(), export.translation().model()));
        if (companionship == Companionship.WITH_COMPANION) {
            notices.replaceAll(Leftovers::withCompanion);
        }
        // What the reader only notes of a file, the other program refuses.
        export.notices()
                .forEach(note -> notices.add(
                        new Problem(Problem.Severity.WARNING, note.place(), note.element(), note.message())));
        notices.sort(Comparator.comparing(Problem::severity));
        return new Copy(target, export.contents(), notices);
    }

    /** This copy; throws a {@link ProblemException} if it would change one of those files. */
    public Copy sparing(List<Path> inputs) {
        ProblemException.throwIfErrors(Stream.concat(Stream.of(file), replaced().stream())
                .distinct()
                .filter(target -> inputs.stream().anyMatch(input -> isSame(input, target)))
                .map(target -> Problem.error(
                        "{0} belongs to the project that this one is made from; choose another name or folder",
                        Disk.nameOf(target)))
                .toList());
        return this;
    }

    /**
     * Writes the files, all or none, and makes their folder if need be. Those that are {@link #replaced} get no backup.
     *
     * @throws ProblemException naming the file and the cause
     */
    public void write() {
        try {
            Files.createDirectories(folderOf(file));
        } catch (IOException failure) {
            throw new ProblemException(Problem.error("cannot be written: {0}", SafeFiles.cause(failure))
                    .at(new Problem.Place(file.toString(), 0)));
        }
        BackgroundFiles.copy(backgrounds);
        WholeSave.withoutBackup(file, contents);
    }

    /** The files that are there with other content. */
    public List<Path> replaced() {
        return Stream.concat(
                        BackgroundFiles.occupied(backgrounds).stream(),
                        contents.entrySet().stream()
                                .filter(file ->
                                        Files.exists(file.getKey()) && !SafeFiles.holds(file.getKey(), file.getValue()))
                                .map(Map.Entry::getKey))
                .sorted()
                .toList();
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling("");
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notThereYet) {
            return false;
        }
    }
}
