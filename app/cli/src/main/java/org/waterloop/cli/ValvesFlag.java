package org.waterloop.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.study.ValvesCsv;
import org.waterloop.formats.text.Project;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import picocli.CommandLine.Option;

/** The flag of the commands that work with valve sections. */
final class ValvesFlag {
    @Option(
            names = "--valves",
            paramLabel = "FILE",
            description = "Take the isolation valves from this CSV file, instead of the model's.")
    private @Nullable Path file;

    Model applyTo(Model model) {
        Model without = model.withAll(Table.ISOLATION_VALVES, List.of());
        return file == null ? model : without.withAll(Table.ISOLATION_VALVES, ValvesCsv.read(file, without));
    }

    /** The files of the project and the one of this flag, which no output may replace. */
    Stream<Path> inputs(Project project) {
        return Stream.concat(project.files().stream(), Stream.ofNullable(file));
    }
}
