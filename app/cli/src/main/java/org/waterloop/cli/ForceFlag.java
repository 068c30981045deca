package org.waterloop.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import picocli.CommandLine.Option;

/** {@code --force}, of the commands that write a model. */
final class ForceFlag {
    @Option(names = "--force", order = Usage.SHARED, description = "Overwrite files that are there.")
    private boolean given;

    /** Throws a {@link ProblemException} with the files that are in the way, unless the flag is given. */
    void requireFor(Stream<Path> present) {
        if (!given) {
            ProblemException.throwIfErrors(present.distinct()
                    .map(file -> Problem.error("{0} exists already; add --force to overwrite it", file))
                    .toList());
        }
    }
}
