package org.waterloop.study.security;

import java.util.List;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Pump;
import org.waterloop.model.Valve;
import org.waterloop.simulation.operation.Operation;

/**
 * One part of the works that is out for a whole run.
 *
 * @param links closed, whatever controls and rules say
 * @param inflows junctions whose negative demand stops
 */
public record Outage(String id, Kind kind, List<String> links, List<String> inflows) {
    /** Undisturbed supply. */
    public static final Outage NONE = new Outage("", Kind.NONE, List.of(), List.of());

    /** What is out. */
    public enum Kind {
        NONE,
        PIPE,
        PUMP,
        VALVE,
        HYDRANT,
        SECTION,
        SOURCE,
        TANK,
        STATION
    }

    public Outage {
        links = List.copyOf(links);
        inflows = List.copyOf(inflows);
    }

    public static Outage of(Link link) {
        Kind kind = link instanceof Pipe
                ? Kind.PIPE
                : link instanceof Pump ? Kind.PUMP : link instanceof Valve ? Kind.VALVE : Kind.HYDRANT;
        return new Outage(link.id(), kind, List.of(link.id()), List.of());
    }

    void requireIn(Model model) {
        for (String link : links) {
            if (!model.links().has(link)) {
                throw new ProblemException(Problem.error("{0} does not exist", ElementId.link(link)));
            }
        }
        for (String node : inflows) {
            if (!(model.nodes().find(node).orElse(null) instanceof Junction)) {
                throw new ProblemException(Problem.error("{0} is not the name of {1}", node, Message.of("a junction")));
            }
        }
    }

    void applyTo(Operation operation) {
        Network network = operation.hydraulics().network();
        links.forEach(link -> operation.hydraulics().takeOut(network.linkIndex(link)));
        inflows.forEach(junction -> operation.stopInflow(network.nodeIndex(junction)));
    }
}
