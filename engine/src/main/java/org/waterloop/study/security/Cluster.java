package org.waterloop.study.security;

import java.util.List;

/**
 * Junctions that are judged together. Volumes are in cubic metres.
 *
 * @param name the node group or, for nodes that are short side by side, the one that asks for most
 * @param households how many would use as much
 */
public record Cluster(
        String name, boolean isGroup, List<String> nodes, double required, double delivered, double households) {
    public Cluster {
        nodes = List.copyOf(nodes);
    }

    public double share() {
        return delivered / required;
    }
}
