package org.waterloop.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.aleid.AleidProject;
import org.waterloop.formats.epanet.EpanetProject;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Project;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Model;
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
            Document document = disk.read(file);
            if (EpanetProject.recognises(document)) {
                return EpanetProject.read(file, disk);
            }
            if (AleidProject.recognises(document)
                    || Words.fold(Disk.nameOf(file)).endsWith(".PRO")) {
                return AleidProject.read(file, disk);
            }
            if (AleidProject.isMember(file)) {
                return new Unopened(
                        file,
                        List.of(Problem.error("this is one file of an ALEID project; open the .PRO that names it")
                                .at(document.place(0))));
            }
            return EpanetProject.read(file, disk);
        } catch (ProblemException unreadable) {
            return new Unopened(file, unreadable.problems());
        }
    }

    /** A file that holds no model, and so cannot take one either. */
    private record Unopened(@Override Path file, @Override List<Problem> problems) implements Project {
        @Override
        public Model model() {
            return Model.empty();
        }

        @Override
        public List<Path> files() {
            return List.of();
        }

        @Override
        public Map<Path, byte[]> changes(Model edited) {
            throw new ProblemException(problems);
        }
    }
}
