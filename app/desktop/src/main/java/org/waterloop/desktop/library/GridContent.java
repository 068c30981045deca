package org.waterloop.desktop.library;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.waterloop.model.Point;
import org.waterloop.model.edit.Edit;

/**
 * A part of the model as rows of numbers, in the model's units.
 *
 * @param subject what Undo calls it, such as "pump curve 1"
 * @param edit makes the edit that stores other rows; it may refuse them with a {@link ProblemException}
 */
public record GridContent(
        String subject,
        List<GridColumn> columns,
        List<List<Double>> rows,
        Layout layout,
        Function<List<List<Double>>, Edit> edit) {
    /**
     * How many rows there may be, and what they are called.
     *
     * @param title of a row, by its index
     * @param next the row to suggest after the given ones, of which there is at least one
     */
    public record Layout(
            int fewest, int most, IntFunction<String> title, Function<List<List<Double>>, List<Double>> next) {
        /** Numbered rows, of which a new one carries on from the last two. */
        public static Layout numbered(int fewest, int most) {
            return new Layout(fewest, most, index -> Integer.toString(index + 1), Layout::onward);
        }

        public Layout titled(IntFunction<String> title) {
            return new Layout(fewest, most, title, next);
        }

        public Layout followedBy(Function<List<List<Double>>, List<Double>> next) {
            return new Layout(fewest, most, title, next);
        }

        private static List<Double> onward(List<List<Double>> rows) {
            List<Double> row = new ArrayList<>(rows.get(rows.size() - 1));
            if (row.size() > 1) {
                double before = rows.size() > 1 ? rows.get(rows.size() - 2).get(0) : 0;
                row.set(0, 2 * row.get(0) - before);
            }
            return row;
        }
    }

    public static List<List<Double>> rowsOf(List<Point> points) {
        return points.stream().map(point -> List.of(point.x(), point.y())).toList();
    }

    public static List<Point> pointsOf(List<List<Double>> rows) {
        return rows.stream().map(row -> new Point(row.get(0), row.get(1))).toList();
    }

    boolean canGrow() {
        return rows.size() < layout.most();
    }
}
