package org.waterloop.formats.gis.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Point;

/** The nodes of the project and the new ones, by name and in a grid of cells twice as wide as the tolerance. */
final class Sites {
    private final List<Site> all = new ArrayList<>();
    private final Map<String, Site> byName = new HashMap<>();
    private final Map<Long, List<Site>> cells = new HashMap<>();
    private final double reach;

    /** The reach is the tolerance in map units, and more than 0. */
    Sites(double reach) {
        this.reach = reach;
    }

    List<Site> all() {
        return all;
    }

    Site add(Site site) {
        all.add(site);
        byName.putIfAbsent(site.node.id(), site);
        Point position = site.node.position();
        if (position != null) {
            cells.computeIfAbsent(key(cell(position.x()), cell(position.y())), unused -> new ArrayList<>(1))
                    .add(site);
        }
        return site;
    }

    /** From now on, this name in the files stands for that node. */
    void call(String name, Site site) {
        byName.put(name, site);
    }

    @Nullable
    Site named(String name) {
        return byName.get(name);
    }

    /** The nearest within the tolerance; of two as near, a node of the project comes first. */
    @Nullable
    Site near(Point point, Predicate<Site> allowed) {
        Site best = null;
        for (long x = cell(point.x() - reach); x <= cell(point.x() + reach); x++) {
            for (long y = cell(point.y() - reach); y <= cell(point.y() + reach); y++) {
                for (Site site : cells.getOrDefault(key(x, y), List.of())) {
                    double distance = site.distanceTo(point);
                    if (distance <= reach
                            && (best == null || distance < best.distanceTo(point))
                            && allowed.test(site)) {
                        best = site;
                    }
                }
            }
        }
        return best;
    }

    private long cell(double coordinate) {
        return (long) Math.floor(coordinate / (2 * reach));
    }

    /** Cells that share a key only cost time. */
    private static long key(long x, long y) {
        return x * 0x9E3779B97F4A7C15L + y;
    }
}
