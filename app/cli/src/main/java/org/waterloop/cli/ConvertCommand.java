package org.waterloop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.waterloop.formats.Copy;
import org.waterloop.formats.Formats;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Project;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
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
        Copy copy = Copy.of(source, source.model(), to.toAbsolutePath(), Copy.Members.KEEP_NAMES);
        if (!force) {
            ProblemException.throwIfErrors(Stream.concat(
                            Stream.of(copy.file()).filter(Files::exists), copy.replaced().stream())
                    .distinct()
                    .map(file -> Problem.error(
                            "{0} exists already; add --force to overwrite it", to.resolveSibling(Disk.nameOf(file))))
                    .toList());
        }
        try {
            Files.createDirectories(copy.file().resolveSibling(""));
        } catch (IOException failure) {
            throw new ProblemException(
                    Problem.error("the folder of {0} cannot be made: {1}", to, SafeFiles.cause(failure)));
        }
        WholeSave.withoutBackup(copy.file(), copy.contents());
        source.problems().forEach(spec.commandLine().getErr()::println);
        copy.notices().forEach(spec.commandLine().getErr()::println);
        spec.commandLine()
                .getOut()
                .println(to + ": " + Summary.size(source.model()) + "; "
                        + Summary.count(copy.contents().size(), "file"));
        return Commands.DONE;
    }
}
