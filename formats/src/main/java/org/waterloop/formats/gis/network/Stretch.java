package org.waterloop.formats.gis.network;

import org.jspecify.annotations.Nullable;
import org.waterloop.formats.gis.Feature;
import org.waterloop.model.Link;
import org.waterloop.model.Point;
import org.waterloop.model.Route;
import org.waterloop.model.rework.Line;

/**
 * A link between two nodes, while the network is put together.
 *
 * @param link its name is the one that is wanted, and its route counts only for the bends
 * @param feature null for a link of the project, or a piece of one
 */
record Stretch(Link link, Site from, Site to, @Nullable Feature feature) {
    /** Null if an end is not on the map. */
    @Nullable
    Line line() {
        Point start = from.node.position();
        Point end = to.node.position();
        return start == null || end == null
                ? null
                : Line.between(start, link.route().vertices(), end);
    }

    boolean touches(Site site) {
        return from.equals(site) || to.equals(site);
    }

    Link routed() {
        return link.withRoute(
                new Route(from.node.id(), to.node.id(), link.route().vertices()));
    }

    Stretch called(String name) {
        return new Stretch(link.withId(name), from, to, feature);
    }
}
