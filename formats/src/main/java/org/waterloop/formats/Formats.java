package org.waterloop.formats;

import java.nio.file.Path;
import org.waterloop.formats.aleid.AleidProject;
import org.waterloop.formats.epanet.EpanetProject;
import org.waterloop.formats.project.Unopened;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Project;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** The way in to every model format. */
public final class Formats {
    private Formats() {}

    /**
     * Opens an ALEID project or an EPANET input file, told apart by content and else by ending. A file that is missing
     * or wrong gives a project with problems, never an exception.
     */
    public static Project read(Path file) {
        Disk disk = new Disk();
        try {
            return read(disk.read(file), disk);
        } catch (ProblemException unreadable) {
            return new Unopened(file, unreadable.problems());
        }
    }

    /**
     * An empty project in metric units that is not on disk yet, in the format that the ending names.
     *
     * @throws ProblemException for another ending than .PRO or .inp
     */
    public static Project create(Path file) {
        return isAleid(file) ? AleidProject.create(file) : EpanetProject.createMetric(file);
    }

    private static boolean isAleid(Path file) {
        String name = Words.fold(Disk.nameOf(file));
        if (!name.endsWith(".PRO") && !name.endsWith(".INP")) {
            throw new ProblemException(Problem.error("expected a name that ends in .PRO or .inp")
                    .at(new Problem.Place(Disk.nameOf(file), 0)));
        }
        return name.endsWith(".PRO");
    }

    private static Project read(Document document, Disk disk) {
        Path file = document.file();
        boolean aleid = AleidProject.recognises(document);
        boolean epanet = EpanetProject.recognises(document);
        if (aleid == epanet ? Words.fold(Disk.nameOf(file)).endsWith(".PRO") : aleid) {
            return AleidProject.read(file, disk);
        }
        if (!epanet && AleidProject.isMember(file)) {
            throw new ProblemException(
                    Problem.error("this is one file of an ALEID project; open the .PRO that names it")
                            .at(document.place(0)));
        }
        return EpanetProject.read(file, disk);
    }
}
