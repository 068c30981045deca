package org.waterloop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.ensemble.Exposures;
import org.waterloop.formats.ensemble.SensorsCsv;
import org.waterloop.formats.erd.ErdData;
import org.waterloop.formats.erd.ErdDatabase;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.NameList;
import org.waterloop.formats.text.TypedNames;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.study.sensors.Detection;
import org.waterloop.study.sensors.Objective;
import org.waterloop.study.sensors.Placement;
import org.waterloop.study.sensors.Score;
import org.waterloop.study.sensors.SensorStudy;
import org.waterloop.study.sensors.Thresholds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waterloop sensors}. */
@Command(
        name = "sensors",
        customSynopsis = "waterloop sensors BASE.erd [--at ID,...] [--choose N] [OPTIONS]",
        description = {
            "Finds how soon sensors notice the cases of a database, and chooses places.",
            "With --flow-unit it also tells how much is consumed by then."
        })
final class SensorsCommand extends Subcommand {
    @Parameters(paramLabel = "BASE.erd", description = "An EPANET Results Database.")
    private Path file = Path.of("");

    @Option(names = "--at", paramLabel = "ID", split = ",", description = "Nodes that have a sensor.")
    private List<String> named = new ArrayList<>();

    @Option(names = "--at-file", paramLabel = "FILE", description = "The same from a file, one a line.")
    private @Nullable Path fixedFile;

    @Option(names = "--choose", paramLabel = "N", description = "Choose this many further places.")
    private int count;

    @Option(names = "--by", paramLabel = "time|volume|detected", description = "What to choose for; time if not given.")
    private Objective objective = Objective.TIME;

    @Option(
            names = "--candidates",
            paramLabel = "FILE",
            description = "Choose among these nodes, one a line, instead of all junctions.")
    private @Nullable Path candidatesFile;

    @Option(
            names = "--detection-limit",
            paramLabel = "C",
            description = "Sensors notice what lies above this; 0.01 if not given.")
    private double detectionLimit = Thresholds.TRACE;

    @Option(
            names = "--harm-limit",
            paramLabel = "C",
            description = "Count the water consumed above this; 0.01 if not given.")
    private double harmLimit = Thresholds.TRACE;

    @Option(names = "--species", paramLabel = "NAME", description = "Which, if the database has several.")
    private @Nullable String species;

    @Option(
            names = "--flow-unit",
            paramLabel = "UNIT",
            description = "That of the model, for volumes: ${COMPLETION-CANDIDATES}.")
    private @Nullable FlowUnit flowUnit;

    @Mixin
    private ThreadsFlag threads = new ThreadsFlag();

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
        require(count >= 0, "--choose must be at least 0, not " + count);
        require(count > 0 || !(isGiven("--by") || isGiven("--candidates")), "--by and --candidates go with --choose N");
        require(
                flowUnit != null || !(objective == Objective.VOLUME || isGiven("--harm-limit")),
                "volumes need --flow-unit, such as GPM or LPS, since a database records no units");
    }

    private void study(ErdDatabase database, Thresholds thresholds) {
        List<ErdNetwork.Node> nodes = database.network().nodes();
        Exposures reading = aboutFile(() -> new Exposures(
                Exposures.speciesOf(database.network(), species),
                thresholds,
                Objects.requireNonNullElse(flowUnit, FlowUnit.CMS)));
        Set<Integer> fixed = fixed(nodes);
        Set<Integer> candidates = candidates(nodes);
        Outputs outputs = new Outputs(Stream.of(fixedFile, candidatesFile).filter(Objects::nonNull));
        Consumer<OutputFiles.Text> cases = outputs.table(csvFolder, "detections.csv");
        Consumer<OutputFiles.Text> places = outputs.table(count > 0 ? csvFolder : null, "sensors.csv");

        SensorStudy study;
        try (TerminalProgress progress = new TerminalProgress(err())) {
            study = reading.read(
                    database, node -> fixed.contains(node) || candidates.contains(node), threads.cases(progress));
        }
        List<Placement> chosen = study.choose(count, objective, candidates, fixed, fraction -> true);
        List<Detection> detections =
                study.detections(Stream.concat(fixed.stream(), chosen.stream().map(Placement::node))
                        .toList());

        SensorsCsv csv = new SensorsCsv(database, flowUnit != null);
        cases.accept(text -> csv.writeDetections(detections, text));
        places.accept(text -> csv.writePlacements(chosen, text));
        SensorsSummary summary = new SensorsSummary(nodes, flowUnit != null, out());
        summary.print(file, fixed, detections.size(), Score.of(study.detections(fixed)));
        summary.print(objective, count, chosen);
    }

    private Set<Integer> fixed(List<ErdNetwork.Node> nodes) {
        TypedNames<Integer> names =
                TypedNames.positionsIn(nodes.stream().map(ErdNetwork.Node::id).toList());
        Set<Integer> fixed = new TreeSet<>();
        named.forEach(name -> fixed.add(aboutFile(() -> names.require(name.strip(), Message.of("a node")))));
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
