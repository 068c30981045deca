package org.waterloop.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.Formats;
import org.waterloop.formats.project.Project;
import org.waterloop.model.scenario.Lineage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waterloop convert}. */
@Command(
        name = "convert",
        customSynopsis = "waterloop convert FROM TO [--scenario NAME] [--plain] [--force]",
        description = "Writes a model elsewhere, in the format that the ending names.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FROM", description = "A .PRO, .inp or .tdh file.")
    private Path from = Path.of("");

    @Parameters(index = "1", paramLabel = "TO", description = "The .PRO, .inp or .tdh file to write.")
    private Path to = Path.of("");

    @Mixin
    private ForceFlag force = new ForceFlag();

    @Option(names = "--plain", description = "Write only what the other program reads, without the companion file.")
    private boolean plain;

    @Option(
            names = ModelChoice.SCENARIO,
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
        source.problems().forEach(err()::println);
        copy.write(out(), err());
        return Commands.DONE;
    }
}
