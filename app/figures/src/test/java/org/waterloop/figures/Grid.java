package org.waterloop.figures;

import java.util.function.DoubleBinaryOperator;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;

/** Towns of square blocks, 100 m a side. */
public final class Grid {
    private Grid() {}

    /** Junctions with names such as 3/4, the ground level that x and y give, and a fixed head at the first. */
    public static Model town(int columns, int rows, DoubleBinaryOperator ground) {
        return town(columns, rows, 1, ground);
    }

    /** With a street from south to north at only one in so many columns, since real networks have few loops. */
    public static Model town(int columns, int rows, int crossStreets, DoubleBinaryOperator ground) {
        Model.Builder town = Model.builder()
                .add(Reservoir.of("R", 60).withPosition(new Point(-100, 0)))
                .add(Pipe.of("feed", "R", "0/0", 100, 1, 1e-4));
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                String name = column + "/" + row;
                Point place = new Point(100 * column, 100 * row);
                town.add(Junction.of(name, ground.applyAsDouble(place.x(), place.y()), Demand.of(2e-6))
                        .withPosition(place));
                if (column > 0) {
                    town.add(Pipe.of("w" + name, (column - 1) + "/" + row, name, 100, diameter(row), 1e-4));
                }
                if (row > 0 && column % crossStreets == 0) {
                    town.add(Pipe.of("s" + name, column + "/" + (row - 1), name, 100, diameter(column), 1e-4));
                }
            }
        }
        return town.build();
    }

    private static double diameter(int street) {
        return street % 24 == 0 ? 0.5 : 0.11;
    }
}
