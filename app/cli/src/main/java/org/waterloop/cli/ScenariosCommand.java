package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.Formats;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.ScenariosCsv;
import org.waterloop.model.Dimension;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.scenario.Lineage;
import org.waterloop.study.scenario.ScenarioRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waterloop scenarios}. */
@Command(
        name = "scenarios",
        customSynopsis = "waterloop scenarios MODEL [NAME...] [--run] [OPTIONS]",
        description = "Lists the scenarios of a model, or calculates them beside the base.")
final class ScenariosCommand extends Subcommand {
    private static final String BASE = "(base)";

    @Mixin
    private Calculation calculation = new Calculation();

    @Parameters(index = "1..*", paramLabel = "NAME", description = "Only these scenarios.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--run", description = "Calculate them, and print a line of figures for each.")
    private boolean calculate;

    @Option(names = "--csv", paramLabel = "DIR", description = "Calculate them, and write scenarios.csv.")
    private @Nullable Path csvFolder;

    @Override
    public Integer call() {
        Project project = Formats.read(calculation.file);
        if (project.model().all(Table.SCENARIOS).isEmpty()) {
            ProblemException.throwIfErrors(project.problems());
        }
        List<String> named = Stream.concat(names.stream(), Stream.ofNullable(calculation.scenario))
                .map(name -> ChosenScenario.known(project, name))
                .toList();
        List<Scenario> chosen = Lineage.parentsFirst(project.model()).stream()
                .filter(scenario -> named.isEmpty() || named.contains(scenario.id()))
                .toList();
        if (calculate || csvFolder != null) {
            return run(project, chosen);
        }
        project.problems().stream().filter(Problem::isError).forEach(err()::println);
        out().println(calculation.file + ": " + Summary.count(chosen.size(), "scenario"));
        print(chosen.stream()
                .map(scenario -> List.of(
                        scenario.id(),
                        "on " + Objects.requireNonNullElse(scenario.parent(), "the base"),
                        Summary.count(scenario.changes().size(), "change"),
                        scenario.remarks().note().replaceAll("\\s+", " ")))
                .toList());
        return Commands.DONE;
    }

    private int run(Project project, List<Scenario> chosen) {

        PrintWriter err = err();
        Consumer<OutputFiles.Text> table = new Outputs(project).table(csvFolder, "scenarios.csv");
        List<Optional<String>> all = Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        chosen.stream().map(scenario -> Optional.of(scenario.id())))
                .toList();
        List<ScenarioRun> runs;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            runs = ScenarioRun.ofAll(
                    project.model(),
                    all,
                    project::problemsWith,
                    calculation::prepare,
                    calculation.threads.cases(progress));
        }
        runs.forEach(run ->
                run.problems().forEach(problem -> err.println(run.scenario().orElse(BASE) + ": " + problem)));
        Units units = Units.of(project.model().options());
        table.accept(text -> ScenariosCsv.write(runs, units, text));
        List<String> headings = List.of(
                "Scenario", "Lowest pressure", "Where", "Demand", "Delivered", "Energy", "Cost a day", "Outcome");
        print(Stream.concat(Stream.of(headings), runs.stream().map(run -> row(run, units)))
                .toList());
        if (runs.stream().anyMatch(run -> run.results().isEmpty())) {
            return Commands.BAD_INPUT;
        }
        return runs.stream().allMatch(ScenarioRun::isSolved) ? Commands.DONE : Commands.UNSOLVED;
    }

    private static List<String> row(ScenarioRun run, Units units) {
        String name = run.scenario().orElse(BASE);
        if (run.results().isEmpty()) {
            return List.of(name, "", "", "", "", "", "", "has errors");
        }
        return List.of(
                name,
                run.lowest()
                        .map(lowest -> Summary.show(lowest.pressure(), units.unit(Dimension.PRESSURE)))
                        .orElse(""),
                run.lowest()
                        .map(lowest -> lowest.node() + ", " + Times.format(lowest.time()))
                        .orElse(""),
                Summary.show(run.asked(), units.unit(Dimension.VOLUME)),
                String.format(Locale.ROOT, "%.2f %%", 100 * run.shareDelivered()),
                String.format(Locale.ROOT, "%.1f kWh", Unit.KILOWATT_HOUR.fromModel(run.energy())),
                String.format(Locale.ROOT, "%.2f", run.costPerDay()),
                (run.isSolved() ? "solved" : "not solved")
                        + (run.warnings() == 0 ? "" : ", " + Summary.count(run.warnings(), "warning")));
    }

    private void print(List<List<String>> rows) {
        TextTable.print(rows, column -> false, out());
    }
}
