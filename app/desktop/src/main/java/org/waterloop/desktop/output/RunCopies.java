package org.waterloop.desktop.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.waterloop.formats.text.Digests;
import org.waterloop.formats.text.Disk;
import org.waterloop.workspace.UserHome;

/** Clears away the copies of models that were made to show a run, as far as nothing of the user's is in them. */
final class RunCopies {
    /** Holds the name of the project, and then a digest of its folder as it was written. */
    private static final String MARK = ".as-written";

    private RunCopies() {}

    static Path folderIn(UserHome home) {
        return home.folder().resolve("runs");
    }

    static void mark(Path project) {
        try {
            Files.write(
                    project.resolveSibling(MARK), List.of(Disk.nameOf(project), digestOf(project.resolveSibling(""))));
        } catch (IOException ignored) {
            // A copy without a mark just stays.
        }
    }

    /** A copy stays if it is open, has unsaved edits or saved runs, or if any file in its folder has changed. */
    static void removeUnused(UserHome home) {
        for (Path folder : contentOf(folderIn(home))) {
            try {
                List<String> mark = Files.readAllLines(folder.resolve(MARK));
                if (mark.size() == 2
                        && !home.keepsDataOf(folder.resolve(mark.get(0)))
                        && mark.get(1).equals(digestOf(folder))) {
                    for (Path file : contentOf(folder)) {
                        Files.delete(file);
                    }
                    Files.delete(folder);
                }
            } catch (IOException ignored) {
                // Not ours, or not removable now.
            }
        }
    }

    private static String digestOf(Path folder) throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path file : contentOf(folder)) {
            if (!Disk.nameOf(file).equals(MARK)) {
                all.append(Disk.nameOf(file)).append(Digests.sha256(Files.readAllBytes(file)));
            }
        }
        return Digests.sha256(all.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static List<Path> contentOf(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException none) {
            return List.of();
        }
    }
}
