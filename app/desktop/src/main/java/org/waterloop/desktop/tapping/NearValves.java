package org.waterloop.desktop.tapping;

import java.util.Comparator;
import java.util.List;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.ValvePlace;
import org.waterloop.figures.geometry.Viewport;

/** Finds the isolation valves whose symbols are under the mouse. They cannot be selected, and often overlap a node. */
final class NearValves {
    /** In points. */
    private static final double REACH = 10;

    /** As many as meet at a crossing. */
    private static final int MOST = 4;

    private record Near(String name, double distance) {}

    private NearValves() {}

    /** The names of those at a place in the view, the nearest first. */
    static List<String> at(double x, double y, NetworkShape shape, Viewport viewport) {
        return shape.model().isolationValves().stream()
                .flatMap(valve -> ValvePlace.of(valve.seat(), shape, viewport).stream()
                        .map(place -> new Near(
                                valve.id(), Math.hypot(viewport.x(place.point()) - x, viewport.y(place.point()) - y))))
                .filter(near -> near.distance() <= REACH)
                .sorted(Comparator.comparingDouble(Near::distance))
                .limit(MOST)
                .map(Near::name)
                .toList();
    }
}
