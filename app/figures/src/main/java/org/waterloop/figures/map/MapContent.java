package org.waterloop.figures.map;

import java.awt.Color;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.legend.ColourScale;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Junction;

/**
 * What a map shows.
 *
 * @param shape of the situation's model
 * @param links null lets each half of a link take the colour of its node
 */
public record MapContent(
        Situation situation,
        NetworkShape shape,
        ColourScale nodes,
        @Nullable ColourScale links,
        Palette palette) {
    /** Asked for only one node at a time, since most are off the page when the map is zoomed in. */
    Color nodeColour(int node) {
        return Objects.requireNonNullElse(
                situation.isCutOff(node) ? null : nodes.colourOf(situation, node), palette.noValue());
    }

    /** The colour of a link where it meets one of its nodes. */
    Color linkColour(int link, int node, int otherNode) {
        if (links != null) {
            return Objects.requireNonNullElse(links.colourOf(situation, link), palette.noValue());
        }
        // The pressure at a water surface says nothing about the main that leaves it.
        return nodeColour(situation.model().nodes().get(node) instanceof Junction ? node : otherNode);
    }
}
