package org.waterloop.formats.gis;

import java.util.List;
import java.util.function.UnaryOperator;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;

/**
 * One thing in a GIS file.
 *
 * @param place with the line of a CSV file, or else the number of the feature in its file, from 1
 * @param parts a list of one point for each point, or the lines, or the rings of the polygons with their holes
 * @param height the z of a single point, or else NaN
 * @param values one for each column of the file; the last may be left off
 */
public record Feature(Problem.Place place, Kind kind, List<List<Point>> parts, double height, List<String> values) {
    /** What the parts are. A feature without a geometry has none. */
    public enum Kind {
        NONE,
        POINT,
        LINE,
        POLYGON
    }

    static final int MOST_COLUMNS = 1000;
    /** Far beyond any map, and small enough to be squared. */
    private static final double FARTHEST = 1e12;

    public Feature {
        parts = parts.stream().filter(part -> !part.isEmpty()).map(List::copyOf).toList();
        kind = parts.isEmpty() ? Kind.NONE : kind;
        values = List.copyOf(values);
    }

    /** Empty where the feature has no value, as for column -1. */
    public String text(int column) {
        return column < 0 || column >= values.size() ? "" : values.get(column);
    }

    static boolean isPlace(Point point) {
        return Math.abs(point.x()) < FARTHEST && Math.abs(point.y()) < FARTHEST;
    }

    Feature withValues(List<String> values) {
        return new Feature(place, kind, parts, height, values);
    }

    Feature moved(UnaryOperator<Point> move) {
        return new Feature(
                place,
                kind,
                parts.stream().map(part -> part.stream().map(move).toList()).toList(),
                height,
                values);
    }
}
