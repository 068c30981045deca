package org.waterloop.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.waterloop.formats.aleid.AleidProject;
import org.waterloop.formats.epanet.EpanetProject;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.tdhnet.TdhNetProject;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** The formats in which a project can be. */
public enum ModelFormat {
    ALEID(".PRO"),
    EPANET(".inp"),
    TDHNET(".tdh");

    private final String ending;

    ModelFormat(String ending) {
        this.ending = ending;
    }

    /** With its dot, as it is written. */
    public String ending() {
        return ending;
    }

    /** The format that a file's ending names, in any letter case. */
    public static Optional<ModelFormat> byEnding(String name) {
        return Arrays.stream(values())
                .filter(format -> Words.fold(name).endsWith(Words.fold(format.ending)))
                .findFirst();
    }

    /** For a file that is to be written. Throws a {@link ProblemException} for an ending that names none. */
    static ModelFormat of(Path target) {
        return byEnding(Disk.nameOf(target))
                .orElseThrow(() -> new ProblemException(Problem.error("expected a name that ends in .PRO, .inp or .tdh")
                        .at(SafeFiles.placeOf(target))));
    }

    /** By content, and else by ending. */
    static ModelFormat of(Document document) {
        if (DataFile.recognises(document)) {
            return TDHNET;
        }
        if (Formats.isAleid(document)) {
            return ALEID;
        }
        boolean named = byEnding(Disk.nameOf(document.file())).equals(Optional.of(TDHNET));
        return named && !EpanetProject.recognises(document) ? TDHNET : EPANET;
    }

    /** An empty project, to be filled with a whole model. */
    Project create(Path file) {
        return switch (this) {
            case ALEID -> AleidProject.create(file);
            case EPANET -> EpanetProject.create(file);
            case TDHNET -> TdhNetProject.create(file);
        };
    }

    /** The files of a project in this format, under another name. */
    Map<Path, byte[]> copy(Project source, Path target, boolean renameMembers) {
        return switch (this) {
            case ALEID -> AleidProject.copy(source, target, renameMembers);
            case EPANET -> EpanetProject.copy(source, target);
            case TDHNET -> TdhNetProject.copy(source, target);
        };
    }
}
