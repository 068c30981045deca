package org.waterloop.desktop.graphs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;

/** Finds shortest routes by the length of the pipes, open or closed; other links have no length. */
final class Routes {
    private final Map<String, List<Link>> linksAt = new HashMap<>();

    /** A node on a route, how far along it lies, and the link that leads to it; the first has none. */
    record Stop(String node, double distance, @Nullable Link via) {}

    Routes(Model model) {
        for (Link link : model.links()) {
            if (model.nodes().has(link.from()) && model.nodes().has(link.to())) {
                linksAt.computeIfAbsent(link.from(), node -> new ArrayList<>()).add(link);
                linksAt.computeIfAbsent(link.to(), node -> new ArrayList<>()).add(link);
            }
        }
    }

    /** The stops after the start, up to and with the goal; none if the two are not connected. */
    List<Stop> from(Stop start, String goal) {
        Map<String, Stop> reached = new HashMap<>();
        PriorityQueue<Stop> front = new PriorityQueue<>(Comparator.comparingDouble(Stop::distance));
        front.add(new Stop(start.node(), start.distance(), null));
        while (!front.isEmpty() && !reached.containsKey(goal)) {
            Stop stop = front.remove();
            if (reached.putIfAbsent(stop.node(), stop) == null) {
                for (Link link : linksAt.getOrDefault(stop.node(), List.of())) {
                    double length = link instanceof Pipe pipe && pipe.length() > 0 ? pipe.length() : 0;
                    front.add(new Stop(across(link, stop.node()), stop.distance() + length, link));
                }
            }
        }
        List<Stop> stops = new ArrayList<>();
        Stop stop = reached.get(goal);
        while (stop != null && stop.via() != null) {
            stops.add(stop);
            stop = reached.get(across(stop.via(), stop.node()));
        }
        Collections.reverse(stops);
        return stops;
    }

    private static String across(Link link, String node) {
        return link.from().equals(node) ? link.to() : link.from();
    }
}
