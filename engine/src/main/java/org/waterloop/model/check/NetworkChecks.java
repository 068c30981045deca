package org.waterloop.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;

/** What must hold between nodes and links. */
final class NetworkChecks {
    private NetworkChecks() {}

    static List<Problem> of(Model model) {
        List<Problem> problems = new ArrayList<>();
        if (model.nodes().stream().allMatch(Junction.class::isInstance)) {
            problems.add(Problem.error("the network needs at least one fixed head or tank"));
        }
        Map<String, Valve> holders = new HashMap<>();
        for (Link link : model.links()) {
            if (link instanceof Valve valve && valve.type().holdsPressure()) {
                String held = valve.heldNode();
                ElementId id = ElementId.link(valve.id());
                Valve rival = holders.put(held, valve);
                if (model.nodes()
                        .find(held)
                        .filter(node -> !(node instanceof Junction))
                        .isPresent()) {
                    problems.add(Problem.error(
                                    "{0} cannot set the pressure at {1}, which has a head of its own; put a pipe between them",
                                    id, held)
                            .about(id));
                } else if (rival != null) {
                    problems.add(Problem.error(
                                    "valves {0} and {1} both set the pressure at {2}; put a pipe between them",
                                    rival.id(), valve.id(), held)
                            .about(id));
                }
            }
        }
        problems.addAll(isolationValves(model));
        return problems;
    }

    /** Only warnings: these valves take no part in a run, and another program that removes a link knows nothing of them. */
    private static List<Problem> isolationValves(Model model) {
        List<Problem> problems = new ArrayList<>();
        Map<IsolationValve.Seat, IsolationValve> seated = new HashMap<>();
        for (IsolationValve valve : model.isolationValves()) {
            ElementId id = new ElementId(Table.ISOLATION_VALVES, valve.id());
            IsolationValve first = seated.putIfAbsent(valve.seat(), valve);
            if (!model.links().has(valve.link())) {
                problems.add(Problem.warning("{0} does not count, since its link {1} does not exist", id, valve.link())
                        .about(id));
            } else if (first != null) {
                problems.add(Problem.warning("{0} does not count, since {1} is in the same place", id, first.id())
                        .about(id));
            }
        }
        return problems;
    }
}
