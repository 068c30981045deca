package org.waterloop.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.ModelFormat;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** The results and tables that a command is asked to write. Each is claimed before time is spent on calculating. */
final class Outputs {
    private final OutputFiles files;

    /** None of the inputs may be written over. */
    Outputs(Stream<Path> inputs) {
        files = new OutputFiles(inputs.toList());
    }

    Outputs(Project project, @Nullable Path... otherInputs) {
        this(Stream.concat(project.files().stream(), Stream.of(otherInputs).filter(Objects::nonNull)));
    }

    /** Writes what has been claimed. */
    OutputFiles files() {
        return files;
    }

    /** Refuses the name of a model, since {@code run *.inp} would write the report of the first over the second. */
    void claim(Path file) {
        files.claim(file);
        if (ModelFormat.byEnding(file.toString()).isPresent()) {
            throw new ProblemException(
                    Problem.error("cannot be written: {0}", "that ending is for a model, not for results")
                            .at(new Problem.Place(file.toString(), 0)));
        }
    }

    /** Claims a text file, and gives the way to fill it. For null that does nothing. */
    Consumer<OutputFiles.Text> text(@Nullable Path file) {
        if (file == null) {
            return content -> {};
        }
        claim(file);
        return content -> files.text(file, content);
    }

    /** The same for a table in the folder of {@code --csv}. */
    Consumer<OutputFiles.Text> table(@Nullable Path folder, String name) {
        return text(folder == null ? null : folder.resolve(name));
    }
}
