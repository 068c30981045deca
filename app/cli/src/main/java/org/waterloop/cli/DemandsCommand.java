package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.Formats;
import org.waterloop.formats.demand.Allocation;
import org.waterloop.formats.demand.DemandUnits;
import org.waterloop.formats.demand.Placement;
import org.waterloop.formats.demand.PointFile;
import org.waterloop.formats.demand.PointsCsv;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.text.Project;
import org.waterloop.model.Dimension;
import org.waterloop.model.Groups;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.DemandPoints;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code waterloop demands}. */
@Command(
        name = "demands",
        customSynopsis = "waterloop demands MODEL [--import CSV [--out MODEL]] [--export CSV]",
        sortOptions = false,
        description = "Lists the node groups with their demand, and imports or exports demand points.")
final class DemandsCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 20;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "MODEL", description = "A .PRO, .inp or .tdh file.")
    private Path file = Path.of("");

    @Option(
            names = ChosenScenario.FLAG,
            paramLabel = "NAME",
            description = "List, import into or export this scenario.")
    private @Nullable String scenario;

    @Option(names = "--import", paramLabel = "CSV", description = "Points with a demand, and a node or x and y.")
    private @Nullable Path points;

    @Option(
            names = "--old",
            paramLabel = "WHAT",
            description = "For the demands that are there: keep, replace, reset or archive.")
    private DemandPoints.@Nullable Old old;

    @Option(names = "--group", paramLabel = "NAME", description = "The group for rows that name none.")
    private @Nullable String group;

    @Option(names = "--unit", paramLabel = "UNIT", description = "Of the demands in the file, such as l/s or m3/year.")
    private @Nullable String unit;

    @Option(names = "--nearest", description = "Go by coordinates, also in rows that name a node.")
    private boolean nearest;

    @Option(
            names = "--within",
            paramLabel = "DISTANCE",
            description = "The greatest distance to a junction, in map units.")
    private double reach = Double.POSITIVE_INFINITY;

    @Option(names = "--separate", description = "Keep each row a demand of its own, instead of adding up like ones.")
    private boolean separate;

    @Option(names = "--skip-refused", description = "Go on without the rows that are refused.")
    private boolean skipRefused;

    @Option(names = "--report", paramLabel = "CSV", description = "Write where each line went, or why it was refused.")
    private @Nullable Path report;

    @Option(
            names = "--out",
            paramLabel = "MODEL",
            description = "Write the model with the points. Without it, only try.")
    private @Nullable Path target;

    @Option(names = "--force", description = "Overwrite the files of --out.")
    private boolean force;

    @Option(names = "--export", paramLabel = "CSV", description = "Write all demands, after any import.")
    private @Nullable Path export;

    @Override
    public Integer call() {
        checkFlags();
        Project whole = Formats.read(file.toAbsolutePath());
        ChosenScenario project = new ChosenScenario(whole, scenario);
        ProblemException.throwIfErrors(project.problems());
        OutputFiles outputs = new OutputFiles(Stream.concat(project.files().stream(), Stream.ofNullable(points))
                .toList());
        Stream.concat(Stream.ofNullable(report), Stream.ofNullable(export)).forEach(outputs::claim);
        Edit edit =
                points == null ? new Edit.Batch(List.of()) : imported(PointFile.read(points), project.model(), outputs);
        Model model = edit.applyTo(project.model());
        if (target != null) {
            ModelCopy.of(whole, project.wholeWith(edit), target, force).write(spec.commandLine());
        } else if (points != null) {
            spec.commandLine().getOut().println("No model was written; add --out for that.");
        }
        if (export != null) {
            outputs.text(export, text -> PointsCsv.write(model, text));
        }
        printGroups(model);
        return Commands.DONE;
    }

    private void checkFlags() {
        if (!(reach >= 0)) {
            throw new CommandLine.ParameterException(spec.commandLine(), "--within must be 0 or more");
        }
        for (String flag : List.of(
                "--old",
                "--group",
                "--unit",
                "--nearest",
                "--within",
                "--separate",
                "--skip-refused",
                "--report",
                "--out")) {
            if (points == null && spec.commandLine().getParseResult().hasMatchedOption(flag)) {
                throw new CommandLine.ParameterException(spec.commandLine(), flag + " needs --import");
            }
        }
    }

    private Optional<Unit> chosenUnit() {
        return Optional.ofNullable(unit)
                .map(name -> DemandUnits.named(name)
                        .orElseThrow(() -> new CommandLine.ParameterException(
                                spec.commandLine(),
                                "--unit must be one of "
                                        + DemandUnits.all().stream()
                                                .map(Unit::symbol)
                                                .collect(Collectors.joining(", ")))));
    }

    private Edit imported(PointFile source, Model model, OutputFiles outputs) {
        if ((nearest || Double.isFinite(reach)) && !source.hasCoordinates()) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(), "--nearest and --within need the columns x and y in " + source.name());
        }
        Allocation allocation = Allocation.of(
                source,
                model,
                new Allocation.Choices(
                        chosenUnit(), group == null ? source.usualGroup() : group.strip(), nearest, reach));
        if (report != null) {
            outputs.text(report, text -> PointsCsv.report(allocation, Message::text, text));
        }
        List<Placement.Refused> refused = allocation.refused();
        refused.stream()
                .limit(MOST_LISTED)
                .forEach(row -> spec.commandLine().getErr().println(row.problem()));
        if (allocation.placed().isEmpty()) {
            throw new ProblemException(Problem.error("no row could be placed, so nothing is imported"));
        } else if (!refused.isEmpty() && !skipRefused) {
            throw new ProblemException(Problem.error(
                    "{0} of {1} rows are refused, so nothing is imported; --report lists them, and --skip-refused goes on without them",
                    refused.size(), allocation.rows().size()));
        }
        Unit flow = Units.of(model.options()).unit(Dimension.FLOW);
        spec.commandLine()
                .getOut()
                .println("Placed " + Summary.count(allocation.placed().size(), "point") + ", read in "
                        + allocation.unit().symbol() + ", together " + Summary.show(allocation.total(), flow) + "; "
                        + refused.size() + " refused");
        return allocation.edit(model, old == null ? source.asked() : old, separate);
    }

    private void printGroups(Model model) {
        PrintWriter out = spec.commandLine().getOut();
        Unit flow = Units.of(model.options()).unit(Dimension.FLOW);
        Groups groups = new Groups(model);
        for (Groups.Tally tally : groups.tallies()) {
            NodeGroup listed = tally.group();
            out.println("  " + listed.id() + ": " + Summary.show(tally.total(), flow) + ", "
                    + Summary.count(tally.junctions(), "junction") + ", " + Summary.count(tally.points(), "point")
                    + (listed.owner() == null ? "" : ", owned by " + listed.owner())
                    + (listed.active() ? "" : ", off"));
        }
        out.println("Average demand in use: " + Summary.show(groups.total(), flow));
    }
}
