package org.waterloop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.ensemble.Exposures;
import org.waterloop.formats.ensemble.NodeNames;
import org.waterloop.formats.ensemble.SensorsCsv;
import org.waterloop.formats.erd.ErdData;
import org.waterloop.formats.erd.ErdDatabase;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.NameList;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.study.Cases;
import org.waterloop.study.sensors.Detection;
import org.waterloop.study.sensors.Objective;
import org.waterloop.study.sensors.Placement;
import org.waterloop.study.sensors.Score;
import org.waterloop.study.sensors.SensorStudy;
import org.waterloop.study.sensors.Thresholds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code waterloop sensors}. */
@Command(
        name = "sensors",
        customSynopsis = "waterloop sensors BASE.erd [--at ID,...] [--choose N] [OPTIONS]",
        description =
                "Finds when sensors notice the cases of a database and how much is consumed by then, and chooses places for them.")
final class SensorsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "BASE.erd", description = "An EPANET Results Database.")
    private Path file = Path.of("");

    @Option(names = "--at", paramLabel = "ID", split = ",", description = "Nodes that have a sensor.")
    private List<String> named = new ArrayList<>();

    @Option(names = "--fixed", paramLabel = "FILE", description = "The same from a file, one a line.")
    private @Nullable Path fixedFile;

    @Option(names = "--choose", paramLabel = "N", description = "Choose this many further places.")
    private int count;

    @Option(names = "--by", paramLabel = "time|volume|detected", description = "What to choose for; time unless given.")
    private Objective objective = Objective.TIME;

    @Option(
            names = "--candidates",
            paramLabel = "FILE",
            description = "Choose among these nodes, one a line, instead of all junctions.")
    private @Nullable Path candidatesFile;

    @Option(
            names = "--detection-limit",
            paramLabel = "C",
            description = "Sensors notice what lies above this; 0 unless given.")
    private double detectionLimit;

    @Option(
            names = "--harm-limit",
            paramLabel = "C",
            description = "Count the water consumed above this; 0 unless given.")
    private double harmLimit;

    @Option(names = "--species", paramLabel = "NAME", description = "Which, if the database has several.")
    private @Nullable String species;

    @Option(
            names = "--flow-unit",
            paramLabel = "UNIT",
            description = "That of the model, for volumes: ${COMPLETION-CANDIDATES}.")
    private @Nullable FlowUnit flowUnit;

    @Option(names = "--threads", paramLabel = "N", description = "Use no more than this many threads.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--csv", paramLabel = "DIR", description = "Write detections.csv, and with --choose sensors.csv.")
    private @Nullable Path csvFolder;

    @Override
    public Integer call() {
        checkFlags();
        Thresholds thresholds = new Thresholds(detectionLimit, harmLimit);
        Set<ErdData> wanted = flowUnit == null ? Set.of(ErdData.QUALITY) : Set.of(ErdData.QUALITY, ErdData.DEMANDS);
        try (ErdDatabase database = ErdDatabase.open(file, wanted)) {
            study(database, thresholds);
        }
        return Commands.DONE;
    }

    private void checkFlags() {
        Calculation.requireThreads(threads);
        if (count < 0) {
            throw new ParameterException(spec.commandLine(), "--choose must be at least 0, not " + count);
        }
        ParseResult given = spec.commandLine().getParseResult();
        if (count == 0 && (given.hasMatchedOption("--by") || candidatesFile != null)) {
            throw new ParameterException(spec.commandLine(), "--by and --candidates go with --choose N");
        }
        if (flowUnit == null && (objective == Objective.VOLUME || given.hasMatchedOption("--harm-limit"))) {
            throw new ParameterException(
                    spec.commandLine(),
                    "Volumes need --flow-unit, such as GPM or LPS, since a database records no units");
        }
    }

    private void study(ErdDatabase database, Thresholds thresholds) {
        List<ErdNetwork.Node> nodes = database.network().nodes();
        Exposures reading = aboutFile(() -> new Exposures(
                Exposures.speciesOf(database.network(), species),
                thresholds,
                Objects.requireNonNullElse(flowUnit, FlowUnit.CMS)));
        Set<Integer> fixed = fixed(nodes);
        Set<Integer> candidates = candidates(nodes);
        OutputFiles outputs = new OutputFiles(
                Stream.of(fixedFile, candidatesFile).filter(Objects::nonNull).toList());
        Optional<Path> cases = Optional.ofNullable(csvFolder).map(folder -> folder.resolve("detections.csv"));
        Optional<Path> places = cases.filter(table -> count > 0).map(table -> table.resolveSibling("sensors.csv"));
        Stream.concat(cases.stream(), places.stream()).forEach(outputs::claim);

        SensorStudy study;
        try (TerminalProgress progress = new TerminalProgress(spec.commandLine().getErr())) {
            study = reading.read(
                    database, node -> fixed.contains(node) || candidates.contains(node), new Cases(threads, progress));
        }
        List<Placement> chosen = study.choose(count, objective, candidates, fixed, fraction -> true);
        List<Detection> detections =
                study.detections(Stream.concat(fixed.stream(), chosen.stream().map(Placement::node))
                        .toList());

        SensorsCsv csv = new SensorsCsv(database, flowUnit != null);
        cases.ifPresent(table -> outputs.text(table, text -> csv.detections(detections, text)));
        places.ifPresent(table -> outputs.text(table, text -> csv.placements(chosen, text)));
        SensorsSummary summary =
                new SensorsSummary(nodes, flowUnit != null, spec.commandLine().getOut());
        summary.print(file, fixed, detections.size(), Score.of(study.detections(fixed)));
        summary.print(objective, count, chosen);
    }

    private Set<Integer> fixed(List<ErdNetwork.Node> nodes) {
        NodeNames names = new NodeNames(nodes.stream().map(ErdNetwork.Node::id).toList());
        Set<Integer> fixed = new TreeSet<>();
        named.forEach(name -> fixed.add(aboutFile(() -> names.position(name.strip()))));
        if (fixedFile != null) {
            fixed.addAll(pick(fixedFile, nodes));
        }
        return fixed;
    }

    private Set<Integer> candidates(List<ErdNetwork.Node> nodes) {
        return candidatesFile != null
                ? Set.copyOf(pick(candidatesFile, nodes))
                : IntStream.range(0, count == 0 ? 0 : nodes.size())
                        .filter(node -> !nodes.get(node).tank())
                        .boxed()
                        .collect(Collectors.toSet());
    }

    private static List<Integer> pick(Path list, List<ErdNetwork.Node> nodes) {
        return NameList.pick(
                list,
                IntStream.range(0, nodes.size()).boxed().toList(),
                node -> nodes.get(node).id(),
                Message.of("a node"));
    }

    private <T> T aboutFile(Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (ProblemException refused) {
            throw new ProblemException(refused.problems().get(0).at(new Problem.Place(file.toString(), 0)));
        }
    }
}
