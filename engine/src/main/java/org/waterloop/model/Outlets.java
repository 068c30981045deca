package org.waterloop.model;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Tells the fixed heads that supply a network from those that only stand for the open air behind a hydrant. */
public final class Outlets {
    private Outlets() {}

    /** The names of the fixed heads at which hydrants end, and which have no other link. */
    public static Set<String> of(Model model) {
        Set<String> outlets = new HashSet<>();
        for (Link link : model.links()) {
            if (link instanceof Hydrant && model.nodes().find(link.to()).orElse(null) instanceof Reservoir) {
                outlets.add(link.to());
            }
        }
        for (Link link : model.links()) {
            outlets.remove(link.from());
            if (!(link instanceof Hydrant)) {
                outlets.remove(link.to());
            }
        }
        return outlets;
    }

    /** Holds for the fixed heads that are no outlet. */
    public static Predicate<Node> otherFixedHeads(Model model) {
        Set<String> outlets = of(model);
        return node -> node instanceof Reservoir && !outlets.contains(node.id());
    }
}
