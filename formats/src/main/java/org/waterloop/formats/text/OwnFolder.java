package org.waterloop.formats.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** A project may come from anyone, so the files that it names must lie in its own folder, also after following links. */
public final class OwnFolder {
    private OwnFolder() {}

    /** What follows the last folder or drive in a path of any system. */
    public static String lastPart(String path) {
        return path.substring(
                Math.max(path.lastIndexOf(':'), Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'))) + 1);
    }

    /**
     * Whether a file lies in or under the project's folder. If the project's own file is a link, the folder that it leads
     * to counts too. A link that leads nowhere reaches nothing: it cannot be read, and writing replaces it.
     */
    public static boolean holds(Path project, Path file) {
        if (!Files.exists(file)) {
            return true;
        }
        try {
            Path real = file.toRealPath();
            return real.startsWith(project.toAbsolutePath().resolveSibling("").toRealPath())
                    || (Files.isSymbolicLink(project)
                            && real.resolveSibling("")
                                    .equals(project.toRealPath().resolveSibling("")));
        } catch (IOException unknown) {
            return false;
        }
    }

    /** Gives the file back, unless it lies elsewhere or is a device or a pipe: those throw a {@link ProblemException}. */
    public static Path require(Path project, Path file) {
        requireWithin(project, file);
        return Disk.requireOrdinary(file);
    }

    static void requireWithin(Path project, Path file) {
        if (!holds(project, file)) {
            throw outside(file);
        }
    }

    /** Where no project's file is at hand, the folder is the one in which the name was found. */
    static void requireInPlace(Path file) {
        requireWithin(file.resolveSibling("."), file);
    }

    private static ProblemException outside(Path file) {
        return new ProblemException(Problem.error(
                        "this leads to a file outside the project's folder, so it is not used; put a copy in its place")
                .at(SafeFiles.placeOf(file)));
    }
}
