package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.PumpingCsv;
import org.waterloop.model.Dimension;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Stations;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Account;
import org.waterloop.simulation.AccountTree;
import org.waterloop.simulation.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop cost}. */
@Command(
        name = "cost",
        customSynopsis = "waterloop cost MODEL [OPTIONS]",
        description = "Tells what pumping takes and costs, by pump, by station and in all.")
final class CostCommand extends Subcommand {
    private static final String ROW = "%11s %11s %9s %11s %7s %10s %14s";

    @Mixin
    private Calculation calculation = new Calculation();

    @Option(names = "--csv", paramLabel = "DIR", description = "Write pumping.csv and pumping_totals.csv.")
    private @Nullable Path csvFolder;

    @Override
    public Integer call() {
        PrintWriter err = err();
        PrintWriter out = out();
        Project project = calculation.read(err);

        if (Stations.of(project.model()).pumps().isEmpty()) {
            throw new ProblemException(Problem.error("the model has no pumps").at(calculation.place()));
        }
        Outputs outputs = new Outputs(project);
        Consumer<OutputFiles.Text> times = outputs.table(csvFolder, "pumping.csv");
        Consumer<OutputFiles.Text> totals = outputs.table(csvFolder, "pumping_totals.csv");
        Results results = calculation.results(project.model(), err);
        times.accept(text -> PumpingCsv.writeTimes(results.energy().accounts(), text));
        totals.accept(text -> PumpingCsv.writeTotals(results.energy().accounts(), text));
        Summary.print(calculation.subject(), results, out);
        if (results.energy().demandCharge() > 0) {
            Summary.line(
                    out, "Demand charge", fixed(results.energy().demandCharge(), 2) + ", on top of the cost below");
        }
        AccountTree.of(results)
                .ifPresent(tree ->
                        print(tree.lines(), Units.of(results.model().options()).unit(Dimension.VOLUME), out));
        return results.isSolved() ? Commands.DONE : Commands.UNSOLVED;
    }

    private static void print(List<AccountTree.Line> lines, Unit volume, PrintWriter out) {
        String format = "  %-"
                + lines.stream().mapToInt(line -> name(line).length()).max().orElse(1) + "s " + ROW;
        out.println();
        out.println(String.format(
                Locale.ROOT,
                format,
                "",
                "Water kWh",
                "Drawn kWh",
                "Peak kW",
                "Volume " + volume.symbol(),
                "Hours",
                "Cost",
                "Per 1000 " + volume.symbol()));
        for (AccountTree.Line line : lines) {
            Account.Totals total = line.account().total();
            out.println(String.format(
                    Locale.ROOT,
                    format,
                    name(line),
                    fixed(Unit.KILOWATT_HOUR.fromModel(total.hydraulicEnergy()), 1),
                    fixed(Unit.KILOWATT_HOUR.fromModel(total.electricEnergy()), 1),
                    fixed(total.peakPower() / 1000, 1),
                    fixed(volume.fromModel(total.volume()), 0),
                    fixed(total.runningSeconds() / Times.HOUR, 1),
                    fixed(total.cost(), 2),
                    fixed(total.costPerVolume() * volume.toModel(1000), 2)));
        }
    }

    private static String name(AccountTree.Line line) {
        return "  ".repeat(line.depth())
                + switch (line.account().kind()) {
                    case SYSTEM -> "All pumps";
                    case STATION -> "Station " + line.account().name();
                    case PUMP -> "Pump " + line.account().name();
                };
    }

    private static String fixed(double value, int decimals) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
