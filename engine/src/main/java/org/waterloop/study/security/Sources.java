package org.waterloop.study.security;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;

/** Finds the places where water enters a network or gets its pressure. */
final class Sources {
    /** Pumps whose inlets and whose outlets lie within this many metres of pipe stand in one station. */
    private static final double MANIFOLD = 50;

    private final Model model;
    private final Map<String, List<Link>> linksAt = new HashMap<>();

    Sources(Model model) {
        this.model = model;
        for (Link link : model.links()) {
            linksAt.computeIfAbsent(link.from(), node -> new ArrayList<>()).add(link);
            linksAt.computeIfAbsent(link.to(), node -> new ArrayList<>()).add(link);
        }
    }

    List<Link> linksAt(String node) {
        return linksAt.getOrDefault(node, List.of());
    }

    List<Outage> all() {
        List<Outage> outages = new ArrayList<>();
        for (Node node : model.nodes()) {
            if (node instanceof Junction junction) {
                if (takesInWater(junction)) {
                    outages.add(new Outage(node.id(), Outage.Kind.SOURCE, List.of(), List.of(node.id())));
                }
            } else if (!linksAt(node.id()).stream().allMatch(Hydrant.class::isInstance)) {
                outages.add(new Outage(
                        node.id(),
                        node instanceof Tank ? Outage.Kind.TANK : Outage.Kind.SOURCE,
                        linksAt(node.id()).stream().map(Link::id).toList(),
                        List.of()));
            }
        }
        for (List<String> pumps : stations()) {
            outages.add(new Outage(String.join("+", pumps), Outage.Kind.STATION, pumps, List.of()));
        }
        return outages;
    }

    boolean takesInWater(Junction junction) {
        return junction.demands().stream()
                .anyMatch(demand -> demand.average() < 0
                        || (demand.average() > 0
                                && demand.pattern() != null
                                && model.all(Table.PATTERNS).get(demand.pattern()).factors().stream()
                                        .anyMatch(factor -> factor < 0)));
    }

    private List<List<String>> stations() {
        List<Link> pumps = new ArrayList<>(
                model.links().stream().filter(Pump.class::isInstance).toList());
        List<List<String>> stations = new ArrayList<>();
        while (!pumps.isEmpty()) {
            List<Link> station = new ArrayList<>(List.of(pumps.remove(0)));
            for (int index = 0; index < station.size(); index++) {
                Set<String> inlets = near(station.get(index).from());
                Set<String> outlets = near(station.get(index).to());
                List<Link> beside = pumps.stream()
                        .filter(pump -> inlets.contains(pump.from()) && outlets.contains(pump.to()))
                        .toList();
                station.addAll(beside);
                pumps.removeAll(beside);
            }
            stations.add(station.stream().map(Link::id).toList());
        }
        return stations;
    }

    private Set<String> near(String start) {
        Map<String, Double> distances = new HashMap<>(Map.of(start, 0.0));
        Deque<String> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            String node = waiting.remove();
            for (Link link : linksAt(node)) {
                String other = link.from().equals(node) ? link.to() : link.from();
                double distance = distances.getOrDefault(node, 0.0) + (link instanceof Pipe pipe ? pipe.length() : 0);
                if (!(link instanceof Pump)
                        && distance <= MANIFOLD
                        && distance < distances.getOrDefault(other, Double.POSITIVE_INFINITY)) {
                    distances.put(other, distance);
                    waiting.add(other);
                }
            }
        }
        return distances.keySet();
    }
}
