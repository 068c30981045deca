package org.waterloop.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.aleid.AleidProject;
import org.waterloop.formats.epanet.EpanetProject;
import org.waterloop.formats.grammar.Unopened;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.tdhnet.TdhNetProject;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Limits;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Opens, makes and saves a project in any model format. {@link Copy} writes a model under another name or in another format. */
public final class Formats {
    private Formats() {}

    /**
     * Opens an ALEID project, an EPANET input file or a TdhNet data file, told apart by content and else by ending. A file that is missing
     * or wrong gives a project with problems, never an exception. A save that was cut off is first put right.
     */
    public static Project read(Path file) {
        return read(file, Map.of());
    }

    /** As if the files held this content. The {@link Project#changes} of the project include it. */
    public static Project read(Path file, Map<Path, byte[]> unsaved) {
        try {
            Disk disk = new Disk(WholeSave.recover(file)).with(unsaved);
            return read(disk.read(file), disk);
        } catch (ProblemException unreadable) {
            return new Unopened(file, unreadable.problems());
        } catch (OutOfMemoryError full) {
            return new Unopened(file, List.of(Limits.outOfMemory().at(SafeFiles.placeOf(file))));
        }
    }

    /**
     * An empty project in metric units that is not on disk yet, in the format that the ending names.
     *
     * @throws ProblemException for another ending than .PRO, .inp or .tdh
     */
    public static Project create(Path file) {
        ModelFormat format = ModelFormat.of(file);
        return format == ModelFormat.EPANET ? EpanetProject.createMetric(file) : format.create(file);
    }

    /**
     * Writes an edited model to the files of its project, all or none, and changes no more of their text than it must.
     * The files as they were go to a folder beside them, named after the project with {@code .backup}.
     *
     * @return the project as it is now
     * @throws ProblemException if the model cannot be stored, or a file cannot be written or has changed since it was read
     */
    public static Project save(Project project, Model edited) {
        // A file that is gone, or was never written, holds nothing to lose.
        ProblemException.throwIfErrors(project.changedOnDisk().stream()
                .filter(Files::exists)
                .map(file ->
                        Problem.error("{0} has changed since it was read, and is left as it is", Disk.nameOf(file)))
                .toList());
        Map<Path, byte[]> contents = new LinkedHashMap<>(project.contents());
        contents.putAll(project.changes(edited));
        WholeSave.withBackup(project.file(), contents);
        return read(project.file());
    }

    static boolean isAleid(Document document) {
        return (AleidProject.recognises(document) || Endings.has(document.file(), ".PRO"))
                && !EpanetProject.recognises(document);
    }

    private static Project read(Document document, Disk disk) {
        Path file = document.file();
        if (ModelFormat.of(document) == ModelFormat.TDHNET) {
            return TdhNetProject.read(file, disk);
        }
        if (isAleid(document)) {
            return AleidProject.read(file, disk);
        }
        if (!EpanetProject.recognises(document) && AleidProject.isMember(document)) {
            throw new ProblemException(
                    Problem.error("this is one file of an ALEID project; open the .PRO that names it")
                            .at(document.place(0)));
        }
        return EpanetProject.read(file, disk);
    }
}
