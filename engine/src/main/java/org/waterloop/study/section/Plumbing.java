package org.waterloop.study.section;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.model.Action;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Hydrant;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;

/**
 * A network as parts and the joints between them. The nodes are the first parts and the links follow; link k has the joints
 * 2k at its start and 2k + 1 at its end. It is immutable.
 */
final class Plumbing {
    static final int NONE = -1;

    final Model model;
    final int nodeCount;
    final int partCount;

    private final int[] nodeAt;
    private final int[] valveAt;
    private final int[][] joints;
    private final BitSet shut = new BitSet();
    private final BitSet oneWay = new BitSet();
    private final BitSet outlets = new BitSet();

    Plumbing(Model model) {
        this.model = model;
        Elements<Link> links = model.links();
        nodeCount = model.nodes().size();
        partCount = nodeCount + links.size();
        nodeAt = new int[2 * links.size()];
        Arrays.setAll(
                nodeAt,
                joint -> model.nodes()
                        .position(
                                joint % 2 == 0
                                        ? links.get(joint / 2).from()
                                        : links.get(joint / 2).to()));
        valveAt = seatValves();
        joints = listJoints();
        Set<ElementId> operated = operated(model);
        for (int link = 0; link < links.size(); link++) {
            fit(link, links.get(link), operated);
        }
        for (int node = 0; node < nodeCount; node++) {
            outlets.set(
                    node,
                    model.nodes().get(node) instanceof Reservoir
                            && Arrays.stream(joints[node])
                                    .allMatch(joint -> joint % 2 == 1 && links.get(joint / 2) instanceof Hydrant));
        }
    }

    private int[] seatValves() {
        int[] seated = new int[nodeAt.length];
        Arrays.fill(seated, NONE);
        List<IsolationValve> valves = model.isolationValves();
        for (int index = valves.size() - 1; index >= 0; index--) {
            int link = model.links().position(valves.get(index).link());
            if (link >= 0) {
                seated[2 * link + (valves.get(index).end() == IsolationValve.End.START ? 0 : 1)] = index;
            }
        }
        return seated;
    }

    /** A link of a broken model may lack a node, and then has no joint there. */
    private int[][] listJoints() {
        int[] counts = new int[partCount];
        int[] whole = IntStream.range(0, nodeAt.length)
                .filter(joint -> nodeAt[joint] != NONE)
                .toArray();
        for (int joint : whole) {
            counts[nodeAt[joint]]++;
            counts[nodeCount + joint / 2]++;
        }
        int[][] listed = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int joint : whole) {
            listed[nodeAt[joint]][--counts[nodeAt[joint]]] = joint;
            listed[nodeCount + joint / 2][--counts[nodeCount + joint / 2]] = joint;
        }
        return listed;
    }

    /** The links that a control, a rule or a situation may open. */
    private static Set<ElementId> operated(Model model) {
        Stream<ElementId> byAction = model.actions().stream()
                .filter(action -> !(action instanceof Action.SetStatus set && set.status() == LinkStatus.CLOSED))
                .map(Action::target);
        Set<NewValue.Kind> opening =
                Set.of(NewValue.Kind.OPEN, NewValue.Kind.TOGGLE, NewValue.Kind.SPEED, NewValue.Kind.SETTING);
        Stream<ElementId> bySituation = model.all(Table.SITUATIONS).stream()
                .flatMap(situation -> situation.values().stream())
                .filter(value -> opening.contains(value.kind()))
                .map(value -> ElementId.link(value.target()));
        return Stream.concat(byAction, bySituation).collect(Collectors.toSet());
    }

    /** A closed link is taken to be closed at its valve, or else at its end. A hydrant always is, at its outlet. */
    private void fit(int index, Link link, Set<ElementId> operated) {
        if (link instanceof Hydrant) {
            shut.set(2 * index + 1);
        } else if (link.status() == LinkStatus.CLOSED
                && !operated.contains(ElementId.link(link.id()))
                && !(link instanceof Pump pump && pump.speedPattern() != null)) {
            shut.set(valveAt[2 * index] != NONE && valveAt[2 * index + 1] == NONE ? 2 * index : 2 * index + 1);
        }
        oneWay.set(
                index,
                link instanceof Pump
                        || (link instanceof Pipe pipe && pipe.checkValve())
                        || (link instanceof Valve valve
                                && valve.status() == LinkStatus.ACTIVE
                                && valve.type().holdsPressure()));
    }

    int[] jointsOf(int part) {
        return joints[part];
    }

    int across(int joint, int part) {
        return isNode(part) ? nodeCount + joint / 2 : nodeAt[joint];
    }

    /** The index of the valve in a joint, or {@link #NONE}. */
    int valveAt(int joint) {
        return valveAt[joint];
    }

    boolean isShut(int joint) {
        return shut.get(joint);
    }

    /** Whether water can leave a part by one of its joints. */
    boolean passes(int joint, int part) {
        return !shut.get(joint) && (!oneWay.get(joint / 2) || isNode(part) == (joint % 2 == 0));
    }

    boolean isNode(int part) {
        return part < nodeCount;
    }

    /** The fixed head behind a hydrant is only the open air. */
    boolean isOutlet(int part) {
        return outlets.get(part);
    }

    Element element(int part) {
        return isNode(part) ? model.nodes().get(part) : model.links().get(part - nodeCount);
    }
}
