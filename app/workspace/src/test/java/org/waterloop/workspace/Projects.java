package org.waterloop.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;

/** Projects and edits for tests. */
final class Projects {
    static final Path SAMPLES = Path.of(System.getProperty("waterloop.root", "."), "sample-projects");

    private Projects() {}

    /** A fixed head S, and pipes P1 of 100 m to A and P2 of 200 m on to B. The version-1 store rests on these bytes. */
    static Path tiny(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("TINY.BAS"), """
                [CONSUMPTION]
                A 0
                B 0
                [TANKS]
                S 30
                [PIPES]
                P1 S A 150 100 0.1
                P2 A B 150 200 0.1
                [END]
                """);
        Files.writeString(folder.resolve("TINY.XY"), "[COORDINATES]\nS 0 0 0\nA 100 0 1\nB 300 0 2\n");
        return Files.writeString(folder.resolve("TINY.PRO"), "Tiny\nTINY.BAS\n\n\n\n\nTINY.XY\n\n\n");
    }

    static Path copyOfTutorial(Path folder) throws IOException {
        for (Path file : filesIn(SAMPLES.resolve("tutorial"))) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        return folder.resolve("TUTORIAL.PRO");
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    static Map<Path, String> textsIn(Path folder) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        for (Path file : filesIn(folder)) {
            texts.put(file, Files.readString(file));
        }
        return texts;
    }

    /** Does what a text editor would. */
    static void replaceText(Path file, String old, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replace(old, replacement));
    }

    static Edit length(String pipe, double metres) {
        return new Edit.SetField<>(ElementId.link(pipe), LinkFields.LENGTH, metres);
    }

    static double lengthOf(String pipe, Model model) {
        return ((Pipe) model.links().get(pipe)).length();
    }
}
