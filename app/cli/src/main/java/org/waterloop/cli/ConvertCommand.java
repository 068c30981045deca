package org.waterloop.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.Formats;
import org.waterloop.formats.text.Project;
import org.waterloop.model.scenario.Lineage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code waterloop convert}. */
@Command(
        name = "convert",
        customSynopsis = "waterloop convert FROM TO [--scenario NAME] [--plain] [--force]",
        description = "Writes a model elsewhere, in the format that the ending names.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "FROM", description = "A .PRO, .inp or .tdh file.")
    private Path from = Path.of("");

    @Parameters(index = "1", paramLabel = "TO", description = "The .PRO, .inp or .tdh file to write.")
    private Path to = Path.of("");

    @Option(names = "--force", description = "Overwrite files that are there.")
    private boolean force;

    @Option(names = "--plain", description = "Write only what the other program reads, without the companion file.")
    private boolean plain;

    @Option(
            names = ChosenScenario.FLAG,
            paramLabel = "NAME",
            description = "Write this scenario as a model of its own.")
    private @Nullable String scenario;

    @Override
    public Integer call() {
        Project whole = Formats.read(from.toAbsolutePath());
        Project source = scenario == null ? whole : new ChosenScenario(whole, scenario);
        // Where the lineage is broken, the base would be written in the scenario's place.
        Lineage.of(whole.model(), scenario == null ? null : ChosenScenario.known(whole, scenario));
        ModelCopy copy = plain ? ModelCopy.plain(source, to, force) : ModelCopy.of(source, source.model(), to, force);
        source.problems().forEach(spec.commandLine().getErr()::println);
        copy.write(spec.commandLine());
        return Commands.DONE;
    }
}
