package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.CsvResults;
import org.waterloop.formats.results.OutFollower;
import org.waterloop.formats.results.OutWriter;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.results.RunCompanion;
import org.waterloop.formats.results.Runner;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.formats.results.TextReport;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waterloop run}. */
@Command(
        name = "run",
        customSynopsis = "waterloop run MODEL [REPORT [OUT]] [OPTIONS]",
        description = "Calculates a model and prints a short summary.")
final class RunCommand extends Subcommand {
    private static final List<String> PLAIN_FLAGS = List.of("--report", "--out", "--csv");

    @Mixin
    private Calculation calculation = new Calculation();

    @Mixin
    private RestartFlag restart = new RestartFlag();

    @Parameters(index = "1", arity = "0..1", paramLabel = "REPORT", description = "The same as --report.")
    private @Nullable Path reportWord;

    @Parameters(index = "2", arity = "0..1", paramLabel = "OUT", description = "The same as --out.")
    private @Nullable Path outWord;

    @Option(names = "--report", paramLabel = "FILE", description = "Write the text report.")
    private @Nullable Path reportFlag;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the binary results, in EPANET's format.")
    private @Nullable Path outFlag;

    @Option(
            names = "--with-model",
            description =
                    "Write a .WLR file beside the binary results, with the model and the whole run, for Open Output.")
    private boolean withModel;

    @Option(names = "--csv", paramLabel = "DIR", description = "Write nodes.csv, links.csv and balance.csv.")
    private @Nullable Path csvFolder;

    @Option(
            names = "--save-hydraulics",
            paramLabel = "FILE",
            description = "Save the hydraulics for later runs of water quality.")
    private @Nullable Path saveHydraulics;

    @Option(
            names = "--use-hydraulics",
            paramLabel = "FILE",
            description = "Calculate only water quality, on saved hydraulics.")
    private @Nullable Path useHydraulics;

    /**
     * Reads the words that scripts use most, which are file names and a scenario, since starting picocli takes as long as a small run.
     * Empty for any other words.
     */
    static Optional<RunCommand> ofPlainWords(String... words) {
        RunCommand command = new RunCommand();
        Map<String, Path> flags = new HashMap<>();
        List<Path> files = new ArrayList<>();
        for (int index = 1; index < words.length; index++) {
            if (words[index].equals(ModelChoice.SCENARIO)
                    && command.calculation.scenario == null
                    && index + 1 < words.length
                    && !words[index + 1].startsWith("-")) {
                command.calculation.scenario = words[++index];
                continue;
            }
            String flag = PLAIN_FLAGS.contains(words[index]) && index + 1 < words.length ? words[index++] : null;
            Path file = pathOf(words[index]);
            if (file == null || (flag != null && flags.put(flag, file) != null)) {
                return Optional.empty();
            }
            if (flag == null) {
                files.add(file);
            }
        }
        if (files.isEmpty() || files.size() > 3 || !words[0].equals("run")) {
            return Optional.empty();
        }
        command.calculation.file = files.get(0);
        command.reportWord = files.size() > 1 ? files.get(1) : null;
        command.outWord = files.size() > 2 ? files.get(2) : null;
        command.reportFlag = flags.get("--report");
        command.outFlag = flags.get("--out");
        command.csvFolder = flags.get("--csv");
        return Optional.of(command);
    }

    private static @Nullable Path pathOf(String word) {
        try {
            return word.startsWith("-") ? null : Path.of(word);
        } catch (InvalidPathException unusable) {
            return null;
        }
    }

    @Override
    public Integer call() {
        return run(out(), err());
    }

    int run(PrintWriter console, PrintWriter err) {
        Optional<Path> report = oneOf(reportWord, reportFlag, "the report is named twice");
        Optional<Path> out = oneOf(outWord, outFlag, "the results file is named twice");

        Project project = calculation.read(err);
        Simulation simulation =
                restart.prepare(calculation, project.model(), saveHydraulics != null || useHydraulics != null, err);
        Outputs claims =
                new Outputs(Stream.of(project.files().stream(), Stream.ofNullable(useHydraulics), restart.files())
                        .flatMap(files -> files));
        Stream.concat(report.stream(), out.stream()).forEach(claims::claim);
        Consumer<OutputFiles.Text> nodes = claims.table(csvFolder, "nodes.csv");
        Consumer<OutputFiles.Text> links = claims.table(csvFolder, "links.csv");
        Consumer<OutputFiles.Text> balance = claims.table(csvFolder, "balance.csv");
        OutputFiles outputs = claims.files();
        if (withModel) {
            outputs.claim(RunCompanion.fileOf(out.filter(file -> !OutputFiles.isDevice(file))
                    .orElseThrow(() -> new ProblemException(
                            Problem.error("--with-model needs a results file; name one with --out")))));
        }
        StatusLog log = new StatusLog(simulation.model());
        Runner runner = runner(simulation, outputs);
        if ((report.isPresent() || withModel) && log.isWanted()) {
            runner.observe(log);
        }
        String name = calculation.file.toString();
        String reportName = report.map(Path::toString).orElse("");
        boolean beside = out.isPresent()
                && !OutputFiles.isDevice(out.get())
                && calculation.threads.count() > 1
                && OutFollower.canFollow(simulation.model());
        Results results;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            results = beside
                    ? outputs.parts(out.get(), file -> OutFollower.run(runner, progress, name, reportName, file))
                    : runner.run(progress);
        }
        results.problems().forEach(err::println);
        report.ifPresent(file -> outputs.text(file, text -> TextReport.write(results, name, log, text)));
        out.filter(file -> !beside)
                .ifPresent(file -> outputs.bytes(file, bytes -> OutWriter.write(results, name, reportName, bytes)));
        if (withModel) {
            RunCompanion.write(new RunArchive(Disk.nameOf(calculation.file), results, log), out.orElseThrow(), outputs);
        }
        if (csvFolder != null) {
            CsvResults csv = new CsvResults(results);
            nodes.accept(csv::writeNodes);
            links.accept(csv::writeLinks);
            balance.accept(csv::writeBalance);
        }
        Summary.print(calculation.subject(), results, console);
        return results.isSolved() ? Commands.DONE : Commands.UNSOLVED;
    }

    private Runner runner(Simulation simulation, OutputFiles outputs) {
        Runner runner = new Runner(simulation, calculation.file, outputs);
        return oneOf(saveHydraulics, useHydraulics, "hydraulics can be saved or used, not both")
                .map(file -> saveHydraulics != null ? runner.savingHydraulics(file) : runner.usingHydraulics(file))
                .orElse(runner);
    }

    private static Optional<Path> oneOf(@Nullable Path one, @Nullable Path other, String conflict) {
        if (one != null && other != null) {
            throw new ProblemException(Problem.error(conflict));
        }
        return Optional.ofNullable(one != null ? one : other);
    }
}
