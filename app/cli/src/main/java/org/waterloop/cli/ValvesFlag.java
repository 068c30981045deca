package org.waterloop.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.study.ValvesCsv;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import picocli.CommandLine.Option;

/** The flag of the commands that work with valve sections. */
final class ValvesFlag {
    @Option(
            names = "--valves",
            paramLabel = "FILE",
            order = Usage.SHARED,
            description = "Take the isolation valves from this CSV file, instead of the model's.")
    @Nullable
    Path file;

    Model applyTo(Model model) {
        Model without = model.withAll(Table.ISOLATION_VALVES, List.of());
        return file == null ? model : without.withAll(Table.ISOLATION_VALVES, ValvesCsv.read(file, without));
    }
}
