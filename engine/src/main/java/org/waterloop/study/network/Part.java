package org.waterloop.study.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.field.References;

/**
 * The nodes and links that are cut out of a network, in its order.
 *
 * @param edge the nodes at which the rest of the network joins the part, or whose head is set from there
 */
record Part(Model whole, Set<String> nodes, Set<String> links, Set<String> edge) {
    /** The chosen links with their ends; without any, the links between the chosen nodes. */
    static Part of(Model whole, Collection<ElementId> selection) {
        Set<ElementId> chosen = new HashSet<>(selection);
        boolean byNodes = chosen.stream().noneMatch(id -> id.table().equals(Table.LINKS));
        Set<String> links = new LinkedHashSet<>();
        Set<String> ends = new HashSet<>();
        Set<String> outside = new HashSet<>();
        for (Link link : whole.links()) {
            boolean inside = byNodes
                    ? chosen.contains(ElementId.node(link.from())) && chosen.contains(ElementId.node(link.to()))
                    : chosen.contains(ElementId.link(link.id()));
            if (inside) {
                links.add(link.id());
            }
            (inside ? ends : outside).addAll(List.of(link.from(), link.to()));
        }
        if (links.isEmpty()) {
            throw new ProblemException(Problem.error("choose at least one link, or both of its nodes"));
        }
        Set<String> nodes = new LinkedHashSet<>();
        Set<String> edge = new LinkedHashSet<>();
        for (Node node : whole.nodes()) {
            if (ends.contains(node.id())) {
                nodes.add(node.id());
                // A fixed head is the same whatever else it feeds.
                if (outside.contains(node.id()) && !(node instanceof Reservoir)) {
                    edge.add(node.id());
                }
            }
        }
        Part part = new Part(whole, nodes, links, edge);
        for (Control control : whole.controls()) {
            if (control.action() instanceof Action.SetHead set
                    && nodes.contains(set.node())
                    && !part.hasAll(References.in(control))) {
                edge.add(set.node());
            }
        }
        return part;
    }

    /** Also holds for all that is neither node nor link. */
    boolean has(ElementId id) {
        return id.table().equals(Table.NODES)
                ? nodes.contains(id.name())
                : !id.table().equals(Table.LINKS) || links.contains(id.name());
    }

    boolean hasAll(List<ElementId> ids) {
        return ids.stream().allMatch(this::has);
    }

    List<Node> nodeList() {
        return nodes.stream().map(whole.nodes()::get).toList();
    }

    List<Link> linkList() {
        return links.stream().map(whole.links()::get).toList();
    }

    /** For each node, one that stands for all those to which these links join it. */
    Map<String, String> pieces(Predicate<Link> joins) {
        Map<String, List<String>> neighbours = new HashMap<>();
        for (Link link : linkList()) {
            if (joins.test(link)) {
                neighbours
                        .computeIfAbsent(link.from(), unused -> new ArrayList<>())
                        .add(link.to());
                neighbours
                        .computeIfAbsent(link.to(), unused -> new ArrayList<>())
                        .add(link.from());
            }
        }
        Map<String, String> pieces = new LinkedHashMap<>();
        for (String first : nodes) {
            Deque<String> waiting = new ArrayDeque<>(List.of(first));
            while (!waiting.isEmpty()) {
                String node = waiting.pop();
                if (pieces.putIfAbsent(node, first) == null) {
                    waiting.addAll(neighbours.getOrDefault(node, List.of()));
                }
            }
        }
        return pieces;
    }
}
