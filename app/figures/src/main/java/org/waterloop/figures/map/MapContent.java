package org.waterloop.figures.map;

import java.awt.Color;
import org.waterloop.figures.background.Underlay;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;

/**
 * What a map shows.
 *
 * @param shape of the situation's model
 */
public record MapContent(
        Situation situation, NetworkShape shape, Colouring colouring, Palette palette, Underlay underlay) {
    public MapContent(Situation situation, NetworkShape shape, Colouring colouring, Palette palette) {
        this(situation, shape, colouring, palette, Underlay.NONE);
    }

    public MapContent over(Underlay other) {
        return new MapContent(situation, shape, colouring, palette, other);
    }

    MapContent withPalette(Palette other) {
        return new MapContent(situation, shape, colouring, other, underlay);
    }

    /** Asked for only one node at a time, since most are off the page when the map is zoomed in. */
    Color nodeColour(int node) {
        return colouring.ofNode(situation, node, palette);
    }

    /** The colour of a link where it meets one of its nodes. */
    Color linkColour(int link, int node, int otherNode) {
        return colouring.ofLink(situation, link, node, otherNode, palette);
    }
}
