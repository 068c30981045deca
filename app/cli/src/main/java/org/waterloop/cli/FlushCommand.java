package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.FlushingCsv;
import org.waterloop.model.Dimension;
import org.waterloop.model.Problem;
import org.waterloop.model.Times;
import org.waterloop.model.Units;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.flushing.Flush;
import org.waterloop.study.flushing.FlushPlan;
import org.waterloop.study.flushing.Flushing;
import org.waterloop.study.flushing.Outlet;
import org.waterloop.study.flushing.SelfCleaning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop flush}. */
@Command(
        name = "flush",
        customSynopsis = {
            "waterloop flush MODEL --hydrant ID [OPTIONS]",
            "       waterloop flush MODEL --node ID (--flow Q | --opening D) [OPTIONS]",
            "       waterloop flush MODEL --self-cleaning [OPTIONS]"
        },
        description = {
            "Works out a flushing action, or which pipes clean themselves.",
            "Numbers are in the model's units."
        })
final class FlushCommand extends Subcommand {
    @Mixin
    private Calculation calculation = new Calculation();

    @Mixin
    private ValvesFlag valvesFlag = new ValvesFlag();

    @Option(names = "--hydrant", paramLabel = "ID", description = "Open this hydrant wide.")
    private @Nullable String hydrant;

    @Option(names = "--node", paramLabel = "ID", description = "Flush at this junction.")
    private @Nullable String node;

    @Option(names = "--flow", paramLabel = "Q", description = "The flow that is drawn there.")
    private @Nullable Double flow;

    @Option(names = "--opening", paramLabel = "D", description = "The diameter of a free opening there.")
    private @Nullable Double opening;

    @Option(names = "--coefficient", paramLabel = "C", description = "Its discharge coefficient; 0.6 if not given.")
    private double coefficient = Outlet.Opening.USUAL_COEFFICIENT;

    @Option(names = "--close", paramLabel = "ID", split = ",", description = "The links to close meanwhile.")
    private List<String> links = new ArrayList<>();

    @Option(
            names = "--close-valves",
            paramLabel = "ID",
            split = ",",
            description = "The isolation valves to close meanwhile.")
    private List<String> valves = new ArrayList<>();

    @Option(
            names = "--velocity",
            paramLabel = "V",
            description = "The velocity to reach; if not given 1.5 m/s, or 0.4 m/s for self-cleaning.")
    private @Nullable Double velocity;

    @Option(names = "--volumes", paramLabel = "N", description = "How often to replace the water; 3 if not given.")
    private double volumes = FlushPlan.USUAL_VOLUMES;

    @Option(names = "--time", paramLabel = "H", description = "The hour of the run; the first if not given.")
    private @Nullable Duration time;

    @Option(names = "--self-cleaning", description = "Find each pipe's daily peak velocity instead.")
    private boolean selfCleaning;

    @Option(names = "--csv", paramLabel = "DIR", description = "Write flush.csv or self_cleaning.csv.")
    private @Nullable Path csvFolder;

    @Override
    public Integer call() {
        checkFlags();
        Project project = calculation.read(err());
        Simulation simulation = calculation.prepare(valvesFlag.applyTo(project.model()));
        Consumer<OutputFiles.Text> save = new Outputs(project, valvesFlag.file)
                .table(csvFolder, selfCleaning ? "self_cleaning.csv" : "flush.csv");
        Units units = Units.of(project.model().options());
        return selfCleaning ? findPeaks(simulation, units, save) : flush(simulation, units, save);
    }

    private void checkFlags() {
        require(
                (hydrant == null ? 0 : 1) + (node == null ? 0 : 1) + (selfCleaning ? 1 : 0) == 1,
                "give one of --hydrant, --node and --self-cleaning");
        require(node == null || (flow == null) != (opening == null), "--node needs either --flow or --opening");
        require(node != null || (flow == null && opening == null), "--flow and --opening go with --node");
        requireFor("--opening", "--coefficient");
        require(
                !selfCleaning
                        || Stream.of("--close", "--close-valves", "--volumes", "--time")
                                .noneMatch(this::isGiven),
                "--close, --close-valves, --volumes and --time do not go with --self-cleaning");
        require(velocity == null || velocity > 0, "--velocity must be a number above 0");
    }

    private double velocityOr(double usual, Units units) {
        return velocity == null ? usual : units.toModel(Dimension.VELOCITY, velocity);
    }

    private Outlet outlet(Units units) {
        if (node == null) {
            return new Outlet.OpenHydrant(Objects.requireNonNull(hydrant));
        }
        return opening == null
                ? new Outlet.GivenFlow(node, units.toModel(Dimension.FLOW, Objects.requireNonNull(flow)))
                : new Outlet.Opening(node, units.toModel(Dimension.DIAMETER, opening), coefficient);
    }

    private int flush(Simulation simulation, Units units, Consumer<OutputFiles.Text> save) {
        PrintWriter err = err();
        FlushPlan plan = new FlushPlan(
                outlet(units), FlushPlan.closing(links, valves), velocityOr(FlushPlan.USUAL_VELOCITY, units), volumes);
        Optional<Flush> found = Flushing.of(Calculation.moment(simulation, time, err), plan);
        if (found.isEmpty()) {
            err.println("no solution was found for flushing at " + plan.outlet().element());
            return Commands.UNSOLVED;
        }
        save.accept(text -> FlushingCsv.write(found.get(), units, text));
        FlushSummary.print(calculation.subject(), found.get(), out());
        found.get().warnings().forEach(err::println);
        return Commands.DONE;
    }

    private int findPeaks(Simulation simulation, Units units, Consumer<OutputFiles.Text> save) {
        PrintWriter err = err();
        SelfCleaning cleaning;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            cleaning = SelfCleaning.of(simulation, progress);
        }
        Duration unsolved = cleaning.unsolvedAt();
        if (unsolved != null) {
            err.println("no solution was found at " + Times.format(unsolved));
            return Commands.UNSOLVED;
        }
        if (cleaning.days() == 0) {
            err.println(Problem.warning("the run is shorter than a day, so it may miss the peak"));
        }
        double needed = velocityOr(SelfCleaning.USUAL_VELOCITY, units);
        save.accept(text -> FlushingCsv.write(cleaning, needed, units, text));
        FlushSummary.print(calculation.subject(), simulation.model(), cleaning, needed, out());
        return Commands.DONE;
    }
}
