package org.waterloop.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.waterloop.formats.Formats;
import org.waterloop.formats.project.Project;
import org.waterloop.study.network.Merger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waterloop merge}. */
@Command(
        name = "merge",
        customSynopsis = "waterloop merge OURS THEIRS TO [--rename] [--force]",
        description = "Writes two networks as one new project, and lists the names that conflict.")
final class MergeCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OURS", description = "The .PRO, .inp or .tdh file whose options hold.")
    private Path ours = Path.of("");

    @Parameters(index = "1", paramLabel = "THEIRS", description = "The .PRO, .inp or .tdh file to add.")
    private Path theirs = Path.of("");

    @Parameters(index = "2", paramLabel = "TO", description = "The .PRO, .inp or .tdh file to write.")
    private Path to = Path.of("");

    @Option(names = "--rename", description = "Rename their element in a conflict, instead of keeping only ours.")
    private boolean rename;

    @Mixin
    private ForceFlag force = new ForceFlag();

    @Override
    public Integer call() {
        Project first = Formats.read(ours);
        Project second = Formats.read(theirs);
        Merger merger = Merger.of(
                first.orThrow(), second.orThrow(), rename ? Merger.Choice.RENAME_THEIRS : Merger.Choice.KEEP_OURS);
        ModelCopy copy = ModelCopy.fresh(
                merger.model(),
                to,
                Stream.concat(first.files().stream(), second.files().stream()).toList(),
                force);
        merger.notes().forEach(err()::println);
        merger.conflicts().forEach(conflict -> out().println("Conflict: " + conflict.message()));
        copy.write(out(), err());
        return Commands.DONE;
    }
}
