package org.waterloop.figures.colouring;

import java.awt.geom.Rectangle2D;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.figures.legend.Legend;
import org.waterloop.model.Point;

/**
 * Which legends are on the map, and where.
 *
 * @param places of those that were moved, from 0 at the left and the top to 1 at the right and the bottom
 */
public record LegendLayout(Set<Card> hidden, Map<Card, Point> places) {
    public static final LegendLayout STANDARD = new LegendLayout(Set.of(), Map.of());

    /** The legends that a map can have, in the order in which they are stacked. */
    public enum Card {
        NODES,
        LINKS,
        RULES
    }

    public LegendLayout {
        hidden = Set.copyOf(hidden);
        places = Map.copyOf(places);
    }

    public LegendLayout withAllShown(boolean shown) {
        return new LegendLayout(shown ? Set.of() : Set.of(Card.values()), places);
    }

    public LegendLayout withShown(Card card, boolean shown) {
        return new LegendLayout(
                Stream.of(Card.values())
                        .filter(one -> one == card ? !shown : hidden.contains(one))
                        .collect(Collectors.toSet()),
                places);
    }

    /** A place beyond an edge comes to lie at that edge. */
    public LegendLayout withPlace(Card card, double across, double down) {
        Map<Card, Point> moved = new HashMap<>(places);
        moved.put(card, new Point(Math.max(0, Math.min(1, across)), Math.max(0, Math.min(1, down))));
        return new LegendLayout(hidden, moved);
    }

    /** Where the legends lie in an area of this size. Those that were not moved fill columns from the top left. */
    public Map<Card, Rectangle2D> arrange(Map<Card, Legend> legends, double width, double height) {
        Map<Card, Rectangle2D> boxes = new EnumMap<>(Card.class);
        double gap = 8;
        double left = 0;
        double top = 0;
        double right = 0;
        for (Card card : Card.values()) {
            Legend legend = legends.get(card);
            if (legend == null) {
                continue;
            }
            Point place = places.get(card);
            double x;
            double y;
            if (place == null) {
                if (top > 0 && top + legend.height() > height) {
                    left = right + gap;
                    top = 0;
                }
                x = left;
                y = top;
                top += legend.height() + gap;
                right = Math.max(right, left + legend.width());
            } else {
                x = place.x() * Math.max(0, width - legend.width());
                y = place.y() * Math.max(0, height - legend.height());
            }
            boxes.put(card, new Rectangle2D.Double(Math.rint(x), Math.rint(y), legend.width(), legend.height()));
        }
        return boxes;
    }
}
