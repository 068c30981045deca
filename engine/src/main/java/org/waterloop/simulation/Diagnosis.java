package org.waterloop.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.Shortage;
import org.waterloop.hydraulics.Solution;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.Pump;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.simulation.HydraulicSummary.Symptom;
import org.waterloop.simulation.operation.Storage;
import org.waterloop.simulation.operation.TankLevel;

/** Looks over each solved step for what the user should be warned of. */
final class Diagnosis {
    /** A pressure this little below zero is rounding, as at a junction on the rim of a reservoir. */
    private static final double SUCTION = -1e-4;

    private final Hydraulics hydraulics;
    private final Network network;
    private final Storage storage;
    private final Findings findings;
    private final int[] pumpsAndFlowValves;
    private Symptom lastSymptom = Symptom.NONE;
    private long time;

    Diagnosis(Hydraulics hydraulics, Storage storage, Findings findings) {
        this.hydraulics = hydraulics;
        this.storage = storage;
        this.findings = findings;
        network = hydraulics.network();
        pumpsAndFlowValves = IntStream.range(network.pipeCount(), network.linkCount())
                .filter(link -> !(network.link(link) instanceof Valve valve) || valve.type() != ValveType.TCV)
                .toArray();
    }

    Symptom lastSymptom() {
        return lastSymptom;
    }

    void examine(long now, Solution solution, List<Integer> contested) {
        time = now;
        for (Shortage shortage : hydraulics.shortages()) {
            examine(shortage);
        }
        examinePressures();
        for (int link : pumpsAndFlowValves) {
            examineLink(link);
        }
        for (int link : contested) {
            warn(Symptom.UNSTABLE, link, "the controls on {0} undo each other; it was left as they last set it");
        }
        examine(solution);
    }

    void examine(Solution solution) {
        if (solution.outcome() == Solution.Outcome.HELD) {
            for (int link : solution.linksAtFault()) {
                warn(Symptom.UNSTABLE, link, "{0} keeps changing its status, since neither fits; it was held in one");
            }
        } else if (solution.outcome() == Solution.Outcome.UNSOLVED) {
            lastSymptom = Symptom.UNSOLVED;
            List<Integer> links = solution.linksAtFault();
            findings.note(
                    time, List.of(Symptom.UNSOLVED, links.isEmpty() ? -1 : links.get(0)), () -> failure(solution));
        }
    }

    private Problem failure(Solution solution) {
        List<Integer> links = solution.linksAtFault();
        if (!links.isEmpty()) {
            return Problem.error("no solution was found: flow and heads do not come to fit in {0}", linkNames(links))
                    .about(linkId(links.get(0)));
        }
        if (solution.nodeAtFault() >= 0) {
            ElementId node = nodeId(solution.nodeAtFault());
            return Problem.error("no solution was found: the flows do not balance at {0}", node)
                    .about(node);
        }
        return Problem.error("no solution was found: the flows keep changing");
    }

    private void examine(Shortage shortage) {
        List<Integer> nodes = shortage.nodes();
        boolean wanting = false;
        for (int node : nodes) {
            wanting |= hydraulics.demand(node) != 0;
        }
        if (!wanting) {
            findings.note(
                    time,
                    List.of(Symptom.NONE),
                    () -> Problem.notice(
                                    "nodes without demand are cut off and have no pressure, first {0}",
                                    nodeNames(nodes))
                            .about(nodeId(nodes.get(0))));
            return;
        }
        lastSymptom = Symptom.CUT_OFF;
        findings.note(
                time,
                List.of(shortage.kind(), shortage.links(), shortage.links().isEmpty() ? nodes.get(0) : -1),
                () -> describe(shortage).about(nodeId(nodes.get(0))));
    }

    private Problem describe(Shortage shortage) {
        Message nodes = nodeNames(shortage.nodes());
        if (shortage.kind() == Shortage.Kind.STARVED) {
            return Problem.warning(
                    "not enough water for {0}: only what passes {1} is delivered", nodes, linkNames(shortage.links()));
        }
        if (shortage.links().isEmpty()) {
            return Problem.warning("no water for {0}: no link leads there from a tank or fixed head", nodes);
        }
        for (int link : shortage.links()) {
            for (int end : new int[] {network.from(link), network.to(link)}) {
                TankLevel tank = storage.tank(end);
                if (tank != null && hydraulics.state(link) == LinkState.BLOCKED_BY_TANK) {
                    String template = tank.isEmpty()
                            ? "no water for {0}: cut off behind {1}, since tank {2} is empty"
                            : "no flow at {0}: cut off behind {1}, since tank {2} is full";
                    return Problem.warning(
                            template,
                            nodes,
                            linkNames(shortage.links()),
                            tank.tank().id());
                }
            }
        }
        return Problem.warning("no water for {0}: cut off behind closed {1}", nodes, linkNames(shortage.links()));
    }

    private void examinePressures() {
        int lowest = -1;
        double lowestPressure = SUCTION;
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            double pressure = hydraulics.head(junction) - network.elevation(junction);
            if (pressure < lowestPressure && hydraulics.delivered(junction) > 0) {
                lowest = junction;
                lowestPressure = pressure;
            }
        }
        if (lowest >= 0) {
            lastSymptom = Symptom.NEGATIVE_PRESSURE;
            ElementId node = nodeId(lowest);
            findings.note(
                    time,
                    List.of(Symptom.NEGATIVE_PRESSURE),
                    () -> Problem.warning(
                                    "water is delivered at a negative pressure, first at {0}; a pressure threshold would show what users really get",
                                    node)
                            .about(node));
        }
    }

    private void examineLink(int link) {
        LinkState state = hydraulics.state(link);
        if (state == LinkState.SHORT_OF_SETTING) {
            warn(Symptom.VALVE, link, "{0} is wide open and does not reach its setting");
        } else if (state == LinkState.SHORT_OF_HEAD) {
            warn(Symptom.PUMP, link, "{0} stands still: it cannot give the head that is needed");
        } else if (hydraulics.isBeyondCurve(link)) {
            warn(Symptom.PUMP, link, "{0} runs beyond the end of its curve");
        }
        if (network.link(link) instanceof Pump pump
                && pump.lowestSuctionHead() != null
                && hydraulics.flow(link) > 0
                && hydraulics.head(network.from(link)) < pump.lowestSuctionHead()) {
            warn(Symptom.PUMP, link, "{0} may cavitate: the head on its suction side is below its lowest suction head");
        }
    }

    private void warn(Symptom symptom, int link, String template) {
        lastSymptom = symptom;
        findings.note(
                time,
                List.of(template, link),
                () -> Problem.warning(template, LinkNames.of(network.link(link)))
                        .about(linkId(link)));
    }

    private ElementId nodeId(int node) {
        return ElementId.node(network.node(node).id());
    }

    private ElementId linkId(int link) {
        return ElementId.link(network.link(link).id());
    }

    private Message nodeNames(List<Integer> nodes) {
        List<String> names = nodes.stream()
                .map(node -> network.node(node).id())
                .sorted(Comparator.comparingInt(network.model().nodes()::position))
                .toList();
        return Message.of(names.size() == 1 ? "node {0}" : "nodes {0}", Findings.list(names));
    }

    private Message linkNames(List<Integer> links) {
        return Findings.list(
                links.stream().map(link -> LinkNames.of(network.link(link))).toList());
    }
}
