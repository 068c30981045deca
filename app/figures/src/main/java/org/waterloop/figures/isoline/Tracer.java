package org.waterloop.figures.isoline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waterloop.model.Point;

/** Follows the lines of one level from triangle to triangle. Values change linearly along each side. */
final class Tracer {
    /** A side that the level crosses, from the node below it to the node that is at or above it. */
    private record Side(int below, int above) {}

    private final Mesh mesh;
    private final double[] values;
    private final double level;

    /** From the side where a line enters a triangle to the side where it leaves, with the high ground on one hand. */
    private final Map<Side, Side> next = new LinkedHashMap<>();

    Tracer(Mesh mesh, double[] values, double level) {
        this.mesh = mesh;
        this.values = values;
        this.level = level;
    }

    /** All triangles of a mesh turn the same way, so that a line leaves one by the side by which it enters the next. */
    void cross(Mesh.Triangle triangle) {
        int[] corners = {triangle.first(), triangle.second(), triangle.third(), triangle.first()};
        Side entry = null;
        Side exit = null;
        for (int index = 0; index < 3; index++) {
            int from = corners[index];
            int to = corners[index + 1];
            if (values[from] < level && values[to] >= level) {
                entry = new Side(from, to);
            } else if (values[from] >= level && values[to] < level) {
                exit = new Side(to, from);
            }
        }
        if (entry != null && exit != null) {
            next.put(entry, exit);
        }
    }

    /** Lines that end at the rim of the mesh are followed from their start; what is left over are rings. */
    List<List<Point>> lines() {
        Set<Side> exits = new HashSet<>(next.values());
        List<Side> starts = new ArrayList<>(next.keySet());
        starts.sort(Comparator.comparing(exits::contains));
        List<List<Point>> lines = new ArrayList<>();
        for (Side start : starts) {
            List<Point> line = new ArrayList<>();
            for (Side side = start; side != null; side = next.remove(side)) {
                Point point = crossing(side);
                if (line.isEmpty() || !line.get(line.size() - 1).equals(point)) {
                    line.add(point);
                }
            }
            if (line.size() > 1) {
                lines.add(line);
            }
        }
        return lines;
    }

    private Point crossing(Side side) {
        Point high = mesh.position(side.above());
        Point low = mesh.position(side.below());
        double share = (values[side.above()] - level) / (values[side.above()] - values[side.below()]);
        return new Point(high.x() + share * (low.x() - high.x()), high.y() + share * (low.y() - high.y()));
    }
}
