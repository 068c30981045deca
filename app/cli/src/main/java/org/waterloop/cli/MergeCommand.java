package org.waterloop.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.waterloop.formats.Formats;
import org.waterloop.formats.text.Project;
import org.waterloop.study.network.Merger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code waterloop merge}. */
@Command(
        name = "merge",
        customSynopsis = "waterloop merge OURS THEIRS TO [--rename] [--force]",
        description = "Writes two networks as one new project, and lists the names that conflict.")
final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "OURS", description = "The .PRO, .inp or .tdh file whose options hold.")
    private Path ours = Path.of("");

    @Parameters(index = "1", paramLabel = "THEIRS", description = "The .PRO, .inp or .tdh file to add.")
    private Path theirs = Path.of("");

    @Parameters(index = "2", paramLabel = "TO", description = "The .PRO, .inp or .tdh file to write.")
    private Path to = Path.of("");

    @Option(names = "--rename", description = "Rename their element in a conflict, instead of keeping only ours.")
    private boolean rename;

    @Option(names = "--force", description = "Overwrite files that are there.")
    private boolean force;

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
        merger.notes().forEach(spec.commandLine().getErr()::println);
        merger.conflicts().forEach(conflict -> spec.commandLine().getOut().println("Conflict: " + conflict.message()));
        copy.write(spec.commandLine());
        return Commands.DONE;
    }
}
