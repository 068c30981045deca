package org.waterloop.figures.map;

import java.awt.Color;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.model.Elements;
import org.waterloop.model.Junction;
import org.waterloop.model.Node;
import org.waterloop.model.Table;

/** The colours of the links in one frame. One that a junction gives to all its links is worked out once. */
final class LinkColours {
    private final MapContent content;
    private final Elements<Node> nodes;
    private final boolean followNodes;
    private final boolean shared;
    private final @Nullable Color[] atJunctions;

    LinkColours(MapContent content) {
        this.content = content;
        nodes = content.shape().model().nodes();
        followNodes = content.colouring().choice().links() == Basis.Without.ADJUSTED;
        shared = followNodes
                && content.situation()
                        .differences()
                        .filter(runs -> runs.addedCount(Table.LINKS) > 0)
                        .isEmpty()
                && content.colouring().scheme().rules().stream()
                        .noneMatch(rule -> rule.table().equals(Table.LINKS));
        atJunctions = new Color[shared ? nodes.size() : 0];
    }

    /** Whether the two halves of a link can differ. */
    boolean followNodes() {
        return followNodes;
    }

    /** The colour of a link where it meets the first of these nodes. */
    Color of(int link, int node, int otherNode) {
        Color colour = shared ? atJunctions[node] : null;
        if (colour == null) {
            colour = content.linkColour(link, node, otherNode);
            if (shared && nodes.get(node) instanceof Junction) {
                atJunctions[node] = colour;
            }
        }
        return colour;
    }
}
