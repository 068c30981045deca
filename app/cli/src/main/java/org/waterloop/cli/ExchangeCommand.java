package org.waterloop.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.Formats;
import org.waterloop.formats.exchange.Category;
import org.waterloop.formats.exchange.Export;
import org.waterloop.formats.exchange.Import;
import org.waterloop.formats.exchange.ImportFile;
import org.waterloop.formats.exchange.Parcel;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.tdhnet.sets.ControlSections;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Project;
import org.waterloop.formats.text.Words;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code waterloop exchange}. */
@Command(
        name = "exchange",
        customSynopsis = "waterloop exchange MODEL (--import FILE [--out MODEL] | --export FILE --as KIND)",
        sortOptions = false,
        description =
                "Imports or exports a TdhNet change set, control set or demand points, or an EPANET scenario file.")
final class ExchangeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "MODEL", description = "The project.")
    private Path file = Path.of("");

    @Option(names = "--import", paramLabel = "FILE", description = "The file to take in.")
    private @Nullable Path source;

    @Option(names = "--export", paramLabel = "FILE", description = "The file to write.")
    private @Nullable Path export;

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "change-set, control-set, demand-points or epanet-scenario.")
    private @Nullable String kind;

    @Option(
            names = ChosenScenario.FLAG,
            paramLabel = "NAME",
            description = "Export this scenario, or import control sets or demand points into it.")
    private @Nullable String scenario;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "For the imported scenario or set, instead of the file's.")
    private String name = "";

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Of the flows in the imported file: ${COMPLETION-CANDIDATES}.")
    private @Nullable FlowUnit unit;

    @Option(names = "--skip-refused", description = "Go on without the lines that are refused.")
    private boolean skipRefused;

    @Option(
            names = "--out",
            paramLabel = "MODEL",
            description = "Write the model with the import. Without it, only try.")
    private @Nullable Path target;

    @Option(
            names = "--set",
            paramLabel = "NAME",
            description = "Export this control set instead of all; may be repeated.")
    private List<String> sets = new ArrayList<>();

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "DATA",
            description = "Of an EPANET scenario, only some of: ${COMPLETION-CANDIDATES}.")
    private List<Category> categories = new ArrayList<>();

    @Option(names = "--force", description = "Overwrite files that are there.")
    private boolean force;

    @Override
    public Integer call() {
        require((source == null) != (export == null), "give either --import or --export");
        for (String flag : List.of("--name", "--unit", "--skip-refused", "--out")) {
            require(
                    source != null || !spec.commandLine().getParseResult().hasMatchedOption(flag),
                    flag + " needs --import");
        }
        require(
                sets.isEmpty() || (export != null && chosen() == Parcel.CONTROL_SET),
                "--set needs --export and --as control-set");
        Project project = Formats.read(file.toAbsolutePath());
        ChosenScenario shown = new ChosenScenario(project, scenario);
        ProblemException.throwIfErrors(shown.problems());
        String active = scenario == null ? null : ChosenScenario.known(project, scenario);
        if (source != null) {
            require(categories.isEmpty(), "--only needs --export");
            takeIn(ImportFile.read(source), project, shown, active);
        } else if (export != null) {
            giveOut(export, project, shown.model(), active);
        }
        return Commands.DONE;
    }

    private void require(boolean holds, String complaint) {
        if (!holds) {
            throw new CommandLine.ParameterException(spec.commandLine(), complaint);
        }
    }

    private static String word(Parcel parcel) {
        return parcel.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private @Nullable Parcel chosen() {
        return kind == null
                ? null
                : only(Stream.of(Parcel.values())
                        .filter(parcel -> word(parcel).equalsIgnoreCase(kind))
                        .toList());
    }

    private Parcel only(List<Parcel> candidates) {
        Stream<Parcel> offered = candidates.isEmpty() ? Stream.of(Parcel.values()) : candidates.stream();
        require(
                candidates.size() == 1,
                "choose with --as from " + offered.map(ExchangeCommand::word).collect(Collectors.joining(", ")));
        return candidates.get(0);
    }

    private void takeIn(ImportFile from, Project project, ChosenScenario shown, @Nullable String active) {
        Parcel parcel = Objects.requireNonNullElseGet(chosen(), () -> only(from.parcels()));
        boolean makesScenario = parcel == Parcel.CHANGE_SET || parcel == Parcel.EPANET_SCENARIO;
        require(active == null || !makesScenario, "an imported scenario builds on the base; --name gives it a name");
        require(name.isEmpty() || parcel != Parcel.DEMAND_POINTS, "demand points take no --name");
        Import result = from.into(project.model(), active, parcel, new ImportFile.Choices(name.strip(), unit));
        result.problems().forEach(spec.commandLine().getErr()::println);
        if (result.summary().isEmpty()) {
            throw new ProblemException(Problem.error("nothing is imported"));
        } else if (result.hasErrors() && !skipRefused) {
            throw new ProblemException(
                    Problem.error("nothing is imported; --skip-refused goes on without the lines that are refused"));
        }
        result.summary().forEach(spec.commandLine().getOut()::println);
        if (target == null) {
            spec.commandLine().getOut().println("No model was written; add --out for that.");
        } else {
            ModelCopy.of(project, shown.wholeWith(result.edit()), target, force).write(spec.commandLine());
        }
    }

    private void giveOut(Path to, Project project, Model model, @Nullable String active) {
        boolean scn = Words.fold(Disk.nameOf(to)).endsWith(".SCN");
        Parcel parcel =
                Objects.requireNonNullElseGet(chosen(), () -> only(scn ? List.of(Parcel.EPANET_SCENARIO) : List.of()));
        require(categories.isEmpty() || parcel == Parcel.EPANET_SCENARIO, "--only is for an EPANET scenario");
        Export result = switch (parcel) {
            case CHANGE_SET -> Export.changeSet(project.model(), active);
            case CONTROL_SET -> Export.controlSets(model, sets.isEmpty() ? ControlSections.names(model) : sets);
            case DEMAND_POINTS -> Export.demandPoints(model);
            case EPANET_SCENARIO ->
                Export.epanetScenario(
                        project.model(),
                        active,
                        categories.isEmpty() ? Set.of(Category.values()) : Set.copyOf(categories));
        };
        OutputFiles outputs = new OutputFiles(project.files());
        outputs.claim(to);
        if (Files.isRegularFile(to) && !force) {
            throw new ProblemException(Problem.error("{0} exists already; add --force to overwrite it", to));
        }
        outputs.bytes(to, stream -> stream.write(result.bytes()));
        result.omissions().forEach(spec.commandLine().getErr()::println);
        spec.commandLine()
                .getOut()
                .println(to + ": " + Summary.count(result.text().lines().count(), "line"));
    }
}
