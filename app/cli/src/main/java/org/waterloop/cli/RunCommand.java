package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.results.CsvResults;
import org.waterloop.formats.results.OutWriter;
import org.waterloop.formats.text.Project;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code waterloop run}. */
@Command(
        name = "run",
        customSynopsis = "waterloop run MODEL [REPORT [OUT]] [OPTIONS]",
        description = "Calculates a model and prints a short summary.")
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private Calculation calculation = new Calculation();

    @Option(names = "--out", paramLabel = "F", description = "Write the binary results, in EPANET's format.")
    private @Nullable Path outFile;

    @Option(names = "--csv", paramLabel = "DIR", description = "Write nodes.csv, links.csv and balance.csv.")
    private @Nullable Path csvFolder;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Project project = calculation.read(err);
        Simulation simulation = calculation.prepare(project.model());
        Outputs outputs = new Outputs(project.files());
        if (outFile != null) {
            outputs.claim(outFile);
        }
        if (csvFolder != null) {
            outputs.claim(csvFolder.resolve("nodes.csv"));
        }
        Results results;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            results = simulation.run(progress);
        }
        results.problems().forEach(err::println);
        if (outFile != null) {
            outputs.bytes(outFile, out -> OutWriter.write(results, calculation.file.toString(), "", out));
        }
        if (csvFolder != null) {
            CsvResults csv = new CsvResults(results);
            outputs.text(csvFolder.resolve("nodes.csv"), csv::writeNodes);
            outputs.text(csvFolder.resolve("links.csv"), csv::writeLinks);
            outputs.text(csvFolder.resolve("balance.csv"), csv::writeBalance);
        }
        Summary.print(calculation.file, results, spec.commandLine().getOut());
        return results.isSolved() ? Commands.DONE : Commands.UNSOLVED;
    }
}
