package org.waterloop.desktop.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;

/** Where windows go on a screen. The first place is the main window's. */
final class Arrangement {
    private static final double STEP = 32;

    private Arrangement() {}

    /** The main window takes the left, which is half unless it needs more. The others share the rest. */
    static List<Rectangle2D> tiled(Rectangle2D screen, int count, double mainWidth) {
        if (count == 1) {
            return List.of(screen);
        }
        double left = Math.min(Math.max(mainWidth, screen.getWidth() / 2), screen.getWidth() * 0.75);
        List<Rectangle2D> places = new ArrayList<>();
        places.add(new Rectangle2D(screen.getMinX(), screen.getMinY(), left, screen.getHeight()));
        int columns = (count + 2) / 4;
        int rows = (count + columns - 2) / columns;
        double width = (screen.getWidth() - left) / columns;
        double height = screen.getHeight() / rows;
        for (int index = 0; index < count - 1; index++) {
            int column = index / rows;
            places.add(new Rectangle2D(
                    screen.getMinX() + left + column * width,
                    screen.getMinY() + (index % rows) * height,
                    width,
                    height));
        }
        return places;
    }

    /** Each a step below and to the right of the one before, so that all titles show. */
    static List<Rectangle2D> cascaded(Rectangle2D screen, int count) {
        double step = Math.min(STEP, screen.getHeight() / 4 / count);
        return IntStream.range(0, count)
                .mapToObj(index -> new Rectangle2D(
                        screen.getMinX() + index * step,
                        screen.getMinY() + index * step,
                        screen.getWidth() * 0.75,
                        screen.getHeight() * 0.75))
                .toList();
    }

    /** A window that cannot be as small as its place overlaps its neighbours rather than leave the screen. */
    static Rectangle2D resized(Rectangle2D place, double width, double height, Rectangle2D screen) {
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(place.getMinX(), screen.getMaxX() - width)),
                Math.max(screen.getMinY(), Math.min(place.getMinY(), screen.getMaxY() - height)),
                width,
                height);
    }
}
