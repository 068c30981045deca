package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Point;

/** Finds the junction nearest to a point, in a k-d tree of those that are on the map. Of two as near, the first wins. */
public final class NearestJunction {
    /** The middle of each range splits the rest of it, by x and y in turn. */
    private final Site[] tree;

    private record Site(String name, Point position, int order) {
        double along(boolean byX) {
            return byX ? position.x() : position.y();
        }
    }

    /** The distance is in the map's units. */
    public record Found(String junction, double distance) {}

    private NearestJunction(Model model) {
        List<Site> sites = new ArrayList<>();
        for (Node node : model.nodes()) {
            Point position = node.position();
            if (node instanceof Junction && position != null) {
                sites.add(new Site(node.id(), position, sites.size()));
            }
        }
        tree = sites.toArray(new Site[0]);
        arrange(0, tree.length, true);
    }

    public static NearestJunction of(Model model) {
        return new NearestJunction(model);
    }

    private void arrange(int from, int to, boolean byX) {
        if (to - from > 1) {
            Arrays.sort(tree, from, to, Comparator.comparingDouble(site -> site.along(byX)));
            int middle = (from + to) >>> 1;
            arrange(from, middle, !byX);
            arrange(middle + 1, to, !byX);
        }
    }

    /** Empty if no junction is on the map. */
    public Optional<Found> to(Point point) {
        if (tree.length == 0) {
            return Optional.empty();
        }
        Site site = search(point, 0, tree.length, true, tree[0]);
        return Optional.of(new Found(site.name(), point.distanceTo(site.position())));
    }

    private Site search(Point point, int from, int to, boolean byX, Site known) {
        if (from >= to) {
            return known;
        }
        int middle = (from + to) >>> 1;
        Site site = tree[middle];
        double gain = squareDistance(point, known) - squareDistance(point, site);
        Site best = gain > 0 || (gain == 0 && site.order() < known.order()) ? site : known;
        double beyond = (byX ? point.x() : point.y()) - site.along(byX);
        boolean low = beyond < 0;
        best = search(point, low ? from : middle + 1, low ? middle : to, !byX, best);
        return beyond * beyond > squareDistance(point, best)
                ? best
                : search(point, low ? middle + 1 : from, low ? to : middle, !byX, best);
    }

    private static double squareDistance(Point point, Site site) {
        double across = point.x() - site.position().x();
        double up = point.y() - site.position().y();
        return across * across + up * up;
    }
}
