package org.waterloop.formats.ensemble;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.simulation.operation.Timing;

/** A model as the header of a database has it: junctions first, and in the model's own units. */
final class StoredNetwork {
    private StoredNetwork() {}

    /** The first model, with the controlled links of all. */
    static ErdNetwork of(List<Model> models) {
        Model model = models.get(0);
        List<ErdNetwork.Node> nodes = model.nodes().stream()
                .map(StoredNetwork::node)
                .sorted(Comparator.comparing(ErdNetwork.Node::tank))
                .toList();
        Map<String, Integer> numbers = numbers(nodes);
        Units units = Units.of(model.options());
        return new ErdNetwork(
                nodes,
                model.links().stream().map(link -> link(link, numbers, units)).toList(),
                models.stream()
                        .flatMap(each -> each.controls().stream())
                        .map(control -> control.action().target())
                        .filter(target -> target.table().equals(Table.LINKS))
                        .map(target -> model.links().position(target.name()))
                        .distinct()
                        .toList(),
                List.of(ErdNetwork.Species.SINGLE),
                ErdNetwork.QualityKind.CHEMICAL,
                timing(model));
    }

    /** The format counts from the start of the run, which need not be a model's hour 0. */
    static ErdNetwork.Timing timing(Model model) {
        Timing timing = Timing.of(model);
        return new ErdNetwork.Timing(
                Math.toIntExact(timing.stop() - timing.start()),
                Math.toIntExact(timing.reportStart() - timing.start()),
                Math.toIntExact(timing.reportStep()),
                (int) timing.timeOfDay(timing.start()));
    }

    static Map<String, Integer> nodeNumbers(ErdNetwork network) {
        return numbers(network.nodes());
    }

    private static Map<String, Integer> numbers(List<ErdNetwork.Node> nodes) {
        return IntStream.range(0, nodes.size())
                .boxed()
                .collect(Collectors.toMap(number -> nodes.get(number).id(), number -> number));
    }

    /** For each node of the database, where a model has it. */
    static int[] nodePositions(ErdNetwork network, Model model) {
        return network.nodes().stream()
                .mapToInt(node -> model.nodes().position(node.id()))
                .toArray();
    }

    private static ErdNetwork.Node node(Node node) {
        Point position = node.position();
        return new ErdNetwork.Node(
                node.id(),
                !(node instanceof Junction),
                position == null ? ErdNetwork.MISSING : (float) position.x(),
                position == null ? ErdNetwork.MISSING : (float) position.y());
    }

    private static ErdNetwork.Link link(Link link, Map<String, Integer> numbers, Units units) {
        double length = link instanceof Pipe pipe ? pipe.length() : 0;
        double diameter =
                link instanceof Pipe pipe ? pipe.diameter() : link instanceof Valve valve ? valve.diameter() : 0;
        return new ErdNetwork.Link(
                link.id(),
                Objects.requireNonNull(numbers.get(link.from())),
                Objects.requireNonNull(numbers.get(link.to())),
                (float) units.fromModel(Dimension.LENGTH, length),
                (float) units.fromModel(Dimension.DIAMETER, diameter),
                link.route().vertices().stream()
                        .map(bend -> new ErdNetwork.Vertex((float) bend.x(), (float) bend.y()))
                        .toList());
    }
}
