package org.waterloop.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.waterloop.formats.Formats;
import org.waterloop.formats.text.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code waterloop convert}. */
@Command(
        name = "convert",
        customSynopsis = "waterloop convert FROM TO [--force]",
        description = "Writes a model elsewhere, in the format that the ending names.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "FROM", description = "A .PRO or .inp file.")
    private Path from = Path.of("");

    @Parameters(index = "1", paramLabel = "TO", description = "The .PRO or .inp file to write.")
    private Path to = Path.of("");

    @Option(names = "--force", description = "Overwrite files that are there.")
    private boolean force;

    @Override
    public Integer call() {
        Project source = Formats.read(from.toAbsolutePath());
        ModelCopy copy = ModelCopy.of(source, source.model(), to, force);
        source.problems().forEach(spec.commandLine().getErr()::println);
        copy.write(spec.commandLine());
        return Commands.DONE;
    }
}
