package org.waterloop.formats.results;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.check.SituationChecks;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.edit.SituationEdits;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Recording;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.operation.Timing;

/** A binary results file, ours or EPANET's, as results of a model, which gives it the map and the demands that it lacks. */
public final class OutReader {
    private static final List<LinkState> STATES = List.of(
            LinkState.SHORT_OF_HEAD,
            LinkState.BLOCKED_BY_TANK,
            LinkState.CLOSED,
            LinkState.OPEN,
            LinkState.ACTIVE,
            LinkState.OPEN,
            LinkState.SHORT_OF_SETTING,
            LinkState.SHORT_OF_SETTING);

    private final OutFile file;
    private final Model model;
    private final Units units;
    /** For each node and link of the model, its place in the file. */
    private final int[] nodes;

    private final int[] links;

    private OutReader(OutFile file, Model project) {
        this.file = file;
        Map<String, Integer> nodePlaces = places(file.nodes());
        Map<String, Integer> linkPlaces = places(file.links());
        List<Node> known = project.nodes().stream()
                .filter(node -> nodePlaces.containsKey(node.id()))
                .toList();
        List<Link> joined = project.links().stream()
                .filter(link -> linkPlaces.containsKey(link.id())
                        && nodePlaces.containsKey(link.from())
                        && nodePlaces.containsKey(link.to()))
                .toList();
        Model shared = project.withAll(Table.NODES, known)
                .withAll(Table.LINKS, joined)
                .withControls(List.of())
                .withRules(List.of())
                .withOptions(asRun(project, known));
        model = new Edit.Batch(SituationEdits.of(
                        shared,
                        value -> Optional.of(value)
                                .filter(kept ->
                                        SituationChecks.objection(kept, shared).isEmpty())))
                .applyTo(shared);
        units = Units.of(model.options()
                .with(Options.FLOW_UNIT, file.flowUnit())
                .with(Options.PRESSURE_UNIT, file.pressureUnit()));
        nodes = known.stream()
                .mapToInt(node -> Objects.requireNonNull(nodePlaces.get(node.id())))
                .toArray();
        links = joined.stream()
                .mapToInt(link -> Objects.requireNonNull(linkPlaces.get(link.id())))
                .toArray();
    }

    /** The model file beside the results that they name or share their name with, if there is one. */
    public static Optional<Path> modelOf(Path results) {
        try (OutFile file = OutFile.open(results)) {
            String named = file.modelName();
            String base = Endings.without(results);
            Disk disk = new Disk();
            return Stream.of(OwnFolder.lastPart(named), base + ".PRO", base + ".inp", base + ".tdh")
                    .filter(name -> name.matches("(?i).+\\.(pro|inp|tdh)"))
                    .flatMap(name -> disk.beside(results, name).stream())
                    .filter(model -> OwnFolder.holds(results, model))
                    .findFirst();
        } catch (IOException failure) {
            throw refusal(results, Problem.error("cannot be read: {0}", SafeFiles.cause(failure)));
        }
    }

    /** Elements are matched by name. Throws a {@link ProblemException} if the file is mostly about another network. */
    public static Results read(Path path, Model project, Progress progress) {
        try (OutFile file = OutFile.open(path)) {
            if (file.periodCount() == 0) {
                throw refusal(path, Problem.error("this results file has no reporting time"));
            }
            OutReader run = new OutReader(file, project);
            if (2 * run.links.length <= file.links().size()) {
                throw refusal(
                        path,
                        Problem.error("these are results of another network; open the model that they belong to"));
            }
            return run.load(path, progress);
        } catch (IOException failure) {
            throw refusal(path, Problem.error("cannot be read: {0}", SafeFiles.cause(failure)));
        }
    }

    private static ProblemException refusal(Path path, Problem problem) {
        return new ProblemException(problem.at(SafeFiles.placeOf(path)));
    }

    private static Map<String, Integer> places(List<String> names) {
        return IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(names::get, place -> place, (first, second) -> first));
    }

    /** The model's own times if they are those of the file, since cycles and sequences decide what the demands were. */
    private Options timesOfFile(Model project) {
        Timing own = Timing.of(project);
        Duration step = file.time(1).minus(file.time(0));
        if ((own.cycles() > 1 || own.inSequence())
                && own.reportStep() == step.toSeconds()
                && own.reportStart() == file.time(0).toSeconds()
                && own.reportCount() == file.periodCount()) {
            return project.options();
        }
        return project.options()
                .with(Options.START, file.time(0))
                .with(Options.REPORT_START, file.time(0))
                .with(Options.STOP, file.time(file.periodCount() - 1))
                .with(Options.REPORT_STEP, step)
                .with(Options.CYCLES, 1)
                .with(Options.IN_SEQUENCE, false);
    }

    private Options asRun(Model project, List<Node> known) {
        String traced = file.tracedNode()
                .filter(name -> known.stream().anyMatch(node -> node.id().equals(name)))
                .orElse(null);
        return timesOfFile(project)
                .with(
                        Options.QUALITY,
                        file.quality() == QualityKind.TRACE && traced == null ? QualityKind.NONE : file.quality())
                .with(Options.TRACE_NODE, traced)
                .with(Options.STATISTIC, Options.Statistic.NONE);
    }

    private Results load(Path path, Progress progress) {
        Simulation simulation = Simulation.of(model);
        Recording recording = simulation.recording(
                new SpillingStore(simulation.codec(true), Runtime.getRuntime().maxMemory() / 3));
        for (int period = 0; period < file.periodCount(); period++) {
            recording.add(nodeValues(period), linkValues(period));
            if (!progress.proceed((period + 1.0) / file.periodCount())) {
                throw new CancellationException("reading the results was cancelled");
            }
        }
        int unknown = file.nodes().size() - nodes.length + file.links().size() - links.length;
        List<Problem> problems = new ArrayList<>();
        if (unknown > 0) {
            problems.add(Problem.warning(
                    "{0} has results for {1} elements that the model lacks; they are left out",
                    Disk.nameOf(path), unknown));
        }
        if (file.isStatistic()) {
            problems.add(Problem.notice("{0} holds a statistic over the whole run, not a moment", Disk.nameOf(path)));
        }
        return recording.finish(file.energy(), problems);
    }

    private IntFunction<Recording.NodeValues> nodeValues(int period) {
        float[] head = file.column(period, OutColumn.HEAD);
        float[] pressure = file.column(period, OutColumn.PRESSURE);
        float[] demand = file.column(period, OutColumn.DEMAND);
        float[] quality = file.column(period, OutColumn.NODE_QUALITY);
        return position -> {
            int node = nodes[position];
            boolean cutOff =
                    pressure[node] == 0 && demand[node] == 0 && model.nodes().get(position) instanceof Junction;
            return new Recording.NodeValues(
                    cutOff ? Double.NaN : units.toModel(Dimension.LENGTH, head[node]),
                    units.toModel(Dimension.FLOW, demand[node]),
                    quality[node]);
        };
    }

    private IntFunction<Recording.LinkValues> linkValues(int period) {
        float[] flow = file.column(period, OutColumn.FLOW);
        float[] status = file.column(period, OutColumn.STATUS);
        float[] setting = file.column(period, OutColumn.SETTING);
        float[] quality = file.column(period, OutColumn.LINK_QUALITY);
        float[] rate = file.column(period, OutColumn.REACTION_RATE);
        return position -> {
            int link = links[position];
            LinkState state =
                    status[link] >= 0 && status[link] < STATES.size() ? STATES.get((int) status[link]) : LinkState.OPEN;
            return new Recording.LinkValues(
                    units.toModel(Dimension.FLOW, flow[link]),
                    state,
                    units.toModel(Units.settingOf(model.links().get(position)), setting[link]),
                    quality[link],
                    units.toModel(Dimension.QUALITY_RATE, rate[link]));
        };
    }
}
