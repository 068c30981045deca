package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Reservoir;
import org.waterloop.model.edit.Edit;

/**
 * An edit that removes nodes and links and leaves nothing that refers to them.
 *
 * @param counts how many things of each kind it touches, without the kinds that it leaves alone
 */
public record Removal(Edit edit, Map<Effect, Integer> counts) {
    public Removal {
        counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
    }

    /** What a removal can do. */
    public enum Effect {
        NODE_REMOVED,
        LINK_REMOVED,
        ISOLATION_VALVE_REMOVED,
        CONTROL_REMOVED,
        RULE_REMOVED,
        RULE_SHORTENED,
        SITUATION_SHORTENED,
        LABEL_LOOSENED,
        REPORT_ENTRY_REMOVED,
        TRACE_ENDED
    }

    /**
     * The links of a node go with it. So does a node that loses its last link, if it is the outlet of a hydrant or a
     * junction that draws no water.
     */
    public static Removal of(Model model, Collection<ElementId> chosen) {
        Set<ElementId> gone = new HashSet<>(chosen);
        Set<String> loosened = new HashSet<>();
        Set<String> stillLinked = new HashSet<>();
        List<Edit> edits = new ArrayList<>();
        for (Link link : model.links()) {
            ElementId id = ElementId.link(link.id());
            if (gone.contains(id)
                    || gone.contains(ElementId.node(link.from()))
                    || gone.contains(ElementId.node(link.to()))) {
                gone.add(id);
                edits.add(new Edit.Remove(id));
                Stream.of(link.from(), link.to())
                        .flatMap(end -> model.nodes().find(end).stream())
                        .filter(end -> isBare(end) || isOutlet(end, link))
                        .forEach(end -> loosened.add(end.id()));
            } else {
                stillLinked.add(link.from());
                stillLinked.add(link.to());
            }
        }
        int links = edits.size();
        for (Node node : model.nodes()) {
            ElementId id = ElementId.node(node.id());
            if (gone.contains(id) || (loosened.contains(node.id()) && !stillLinked.contains(node.id()))) {
                gone.add(id);
                edits.add(new Edit.Remove(id));
            }
        }
        Map<Effect, Integer> counts = new EnumMap<>(Effect.class);
        counts.put(Effect.LINK_REMOVED, links);
        counts.put(Effect.NODE_REMOVED, edits.size() - links);
        edits.addAll(new Mending(model, gone, counts).edits());
        counts.values().removeIf(count -> count == 0);
        return new Removal(new Edit.Batch(edits), counts);
    }

    /** Whether the node is only a place where links meet. */
    static boolean isBare(Node node) {
        return node instanceof Junction junction
                && junction.emitter() == 0
                && junction.source() == null
                && junction.demands().stream().allMatch(demand -> demand.average() == 0);
    }

    private static boolean isOutlet(Node node, Link link) {
        return link instanceof Hydrant && node instanceof Reservoir && link.to().equals(node.id());
    }
}
