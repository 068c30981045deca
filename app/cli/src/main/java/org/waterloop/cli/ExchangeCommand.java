package org.waterloop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.exchange.Category;
import org.waterloop.formats.exchange.Export;
import org.waterloop.formats.exchange.Import;
import org.waterloop.formats.exchange.ImportFile;
import org.waterloop.formats.exchange.Parcel;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop exchange}. */
@Command(
        name = "exchange",
        customSynopsis = "waterloop exchange MODEL (--import FILE [--out MODEL] | --export FILE --as KIND)",
        description = {
            "Imports or exports a part of a model as a file of its own.",
            "That is a TdhNet change set, control set or demand points, or an EPANET scenario file."
        })
final class ExchangeCommand extends Subcommand {
    @Mixin
    private ModelChoice choice = new ModelChoice();

    @Option(names = "--import", paramLabel = "FILE", description = "The file to take in.")
    private @Nullable Path source;

    @Option(names = "--export", paramLabel = "FILE", description = "The file to write.")
    private @Nullable Path export;

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "change-set, control-set, demand-points or epanet-scenario.")
    private @Nullable Parcel kind;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "For the imported scenario or set, instead of the file's.")
    private String name = "";

    @Option(
            names = "--flow-unit",
            paramLabel = "UNIT",
            description = "Of the flows in the imported file: ${COMPLETION-CANDIDATES}.")
    private @Nullable FlowUnit unit;

    @Mixin
    private ImportFlags importing = new ImportFlags();

    @Option(
            names = "--set",
            paramLabel = "NAME",
            description = "Export this control set instead of all; may be repeated.")
    private List<String> sets = new ArrayList<>();

    @Option(
            names = "--data",
            split = ",",
            paramLabel = "WHAT",
            description =
                    "Of an EPANET scenario, export only some of: demands, diameters, roughness, quality, reactions, controls.")
    private List<Category> categories = new ArrayList<>();

    @Override
    public Integer call() {
        require((source == null) != (export == null), "give either --import or --export");
        requireFor("--import", "--name", "--flow-unit", "--skip-refused", "--out");
        requireFor("--export", "--data");
        require(
                sets.isEmpty() || (export != null && kind == Parcel.CONTROL_SET),
                "--set needs --export and --as control-set");
        ChosenScenario shown = choice.read(err());
        Project project = shown.whole();
        String active = shown.name();
        if (source != null) {

            takeIn(ImportFile.read(source), project, shown, active);
        } else if (export != null) {
            giveOut(export, project, shown.model(), active);
        }
        return Commands.DONE;
    }

    private Parcel only(List<Parcel> candidates) {
        Stream<Parcel> offered = candidates.isEmpty() ? Stream.of(Parcel.values()) : candidates.stream();
        require(
                candidates.size() == 1,
                "choose with --as from " + offered.map(FlagValues::word).collect(Collectors.joining(", ")));
        return candidates.get(0);
    }

    private void takeIn(ImportFile from, Project project, ChosenScenario shown, @Nullable String active) {
        Parcel parcel = Objects.requireNonNullElseGet(kind, () -> only(from.parcels()));
        boolean makesScenario = parcel == Parcel.CHANGE_SET || parcel == Parcel.EPANET_SCENARIO;
        require(active == null || !makesScenario, "an imported scenario builds on the base; --name gives it a name");
        require(name.isEmpty() || parcel != Parcel.DEMAND_POINTS, "demand points take no --name");
        Import result = from.into(project.model(), active, parcel, new ImportFile.Choices(name.strip(), unit));
        result.problems().forEach(err()::println);
        if (result.summary().isEmpty()) {
            throw new ProblemException(Problem.error("nothing is imported"));
        } else if (result.hasErrors() && !importing.skipRefused) {
            throw new ProblemException(
                    Problem.error("nothing is imported; --skip-refused goes on without the lines that are refused"));
        }
        result.summary().forEach(out()::println);
        importing.write(
                target -> ModelCopy.of(project, shown.wholeWith(result.edit()), target, importing.force), out(), err());
    }

    private void giveOut(Path to, Project project, Model model, @Nullable String active) {
        boolean scn = Endings.has(to, ".SCN");
        Parcel parcel =
                Objects.requireNonNullElseGet(kind, () -> only(scn ? List.of(Parcel.EPANET_SCENARIO) : List.of()));
        require(categories.isEmpty() || parcel == Parcel.EPANET_SCENARIO, "--data is for an EPANET scenario");
        Export result = switch (parcel) {
            case CHANGE_SET -> Export.changeSet(project.model(), active);
            case CONTROL_SET -> Export.controlSets(model, sets.isEmpty() ? Export.controlSetNames(model) : sets);
            case DEMAND_POINTS -> Export.demandPoints(model);
            case EPANET_SCENARIO ->
                Export.epanetScenario(
                        project.model(),
                        active,
                        categories.isEmpty() ? Set.of(Category.values()) : Set.copyOf(categories));
        };
        OutputFiles outputs = new OutputFiles(project.files());
        outputs.claim(to);
        importing.force.requireFor(Stream.of(to).filter(Files::isRegularFile));
        outputs.bytes(to, stream -> stream.write(result.bytes()));
        result.omissions().forEach(err()::println);
        out().println(to + ": " + Summary.count(result.text().lines().count(), "line"));
    }
}
