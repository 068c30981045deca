package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.demand.Allocation;
import org.waterloop.formats.demand.DemandUnits;
import org.waterloop.formats.demand.Placement;
import org.waterloop.formats.demand.PointFile;
import org.waterloop.formats.demand.PointsCsv;
import org.waterloop.formats.results.OutputFiles;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop demands}. */
@Command(
        name = "demands",
        customSynopsis = "waterloop demands MODEL [--import FILE [--out MODEL]] [--export FILE]",
        description = "Lists the node groups with their demand, and imports or exports demand points.")
final class DemandsCommand extends Subcommand {
    private static final int MOST_LISTED = 20;

    @Mixin
    private ModelChoice choice = new ModelChoice();

    @Option(names = "--import", paramLabel = "FILE", description = "Points with a demand, and a node or x and y.")
    private @Nullable Path points;

    @Option(
            names = "--old",
            paramLabel = "keep|replace|reset|archive",
            description = "What becomes of the demands that are there.")
    private DemandPoints.@Nullable Old old;

    @Option(names = "--group", paramLabel = "NAME", description = "The group for rows that name none.")
    private @Nullable String group;

    @Option(
            names = "--flow-unit",
            paramLabel = "UNIT",
            description = "Of the demands in the file, such as l/s or m3/year.")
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

    @Option(names = "--report", paramLabel = "FILE", description = "Write where each line went, or why it was refused.")
    private @Nullable Path report;

    @Mixin
    private ImportFlags importing = new ImportFlags();

    @Option(names = "--export", paramLabel = "FILE", description = "Write all demands, after any import.")
    private @Nullable Path export;

    @Override
    public Integer call() {
        checkFlags();
        ChosenScenario project = choice.read(err());
        Outputs outputs = new Outputs(project, points);
        Consumer<OutputFiles.Text> placements = outputs.text(report);
        Consumer<OutputFiles.Text> exported = outputs.text(export);
        Edit edit = points == null
                ? new Edit.Batch(List.of())
                : imported(PointFile.read(points), project.model(), placements);
        Model model = edit.applyTo(project.model());
        if (points != null) {
            importing.write(
                    target -> ModelCopy.of(project.whole(), project.wholeWith(edit), target, importing.force),
                    out(),
                    err());
        }
        exported.accept(text -> PointsCsv.write(model, text));
        printGroups(model);
        return Commands.DONE;
    }

    private void checkFlags() {
        require(reach >= 0, "--within must be 0 or more");
        requireFor(
                "--import",
                "--old",
                "--group",
                "--flow-unit",
                "--nearest",
                "--within",
                "--separate",
                "--skip-refused",
                "--report",
                "--out");
    }

    private Optional<Unit> chosenUnit() {
        return Optional.ofNullable(unit)
                .map(name -> DemandUnits.named(name)
                        .orElseThrow(() -> mistake("--flow-unit must be one of "
                                + DemandUnits.all().stream().map(Unit::symbol).collect(Collectors.joining(", ")))));
    }

    private Edit imported(PointFile source, Model model, Consumer<OutputFiles.Text> placements) {
        if ((nearest || Double.isFinite(reach)) && !source.hasCoordinates()) {
            throw mistake("--nearest and --within need the columns x and y in " + source.name());
        }
        Allocation allocation = Allocation.of(
                source,
                model,
                new Allocation.Choices(
                        chosenUnit(), group == null ? source.usualGroup() : group.strip(), nearest, reach));
        placements.accept(text -> PointsCsv.writeReport(allocation, Message::text, text));
        List<Placement.Refused> refused = allocation.refused();
        refused.stream().limit(MOST_LISTED).forEach(row -> err().println(row.problem()));
        if (allocation.placed().isEmpty()) {
            throw new ProblemException(Problem.error("no row could be placed, so nothing is imported"));
        } else if (!refused.isEmpty() && !importing.skipRefused) {
            throw new ProblemException(Problem.error(
                    "{0} of {1} rows are refused, so nothing is imported; --report lists them, and --skip-refused goes on without them",
                    refused.size(), allocation.rows().size()));
        }
        Unit flow = Units.of(model.options()).unit(Dimension.FLOW);
        out().println("Placed " + Summary.count(allocation.placed().size(), "point") + ", read in "
                + allocation.unit().symbol() + ", together " + Summary.show(allocation.total(), flow) + "; "
                + refused.size() + " refused");
        return allocation.edit(model, old == null ? source.asked() : old, separate);
    }

    private void printGroups(Model model) {
        PrintWriter out = out();
        Unit flow = Units.of(model.options()).unit(Dimension.FLOW);
        Groups groups = Groups.of(model);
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
