package org.waterloop.figures.geometry;

import java.util.Optional;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Point;

/**
 * Where an isolation valve is drawn: a little way into its link, so that it shows which link at a node it closes.
 *
 * @param direction of the link there, in radians anticlockwise from east
 */
public record ValvePlace(Point point, double direction) {
    /** From the node, in points. */
    private static final double DISTANCE = 14;

    /** On a short link the valves at both ends must stay apart. */
    private static final double LARGEST_SHARE = 0.28;

    /** Empty if the link is not on the map. */
    public static Optional<ValvePlace> of(IsolationValve.Seat seat, NetworkShape shape, Viewport viewport) {
        return of(seat, shape, DISTANCE / viewport.scale());
    }

    /** At most so far from its node, in the map's own units. */
    public static Optional<ValvePlace> of(IsolationValve.Seat seat, NetworkShape shape, double furthest) {
        int link = shape.model().links().position(seat.link());
        return Optional.ofNullable(link < 0 ? null : shape.course(link)).map(course -> {
            double distance = Math.min(furthest, LARGEST_SHARE * course.length());
            Course.Middle at =
                    course.at(seat.end() == IsolationValve.End.START ? distance : course.length() - distance);
            return new ValvePlace(at.point(), at.direction());
        });
    }
}
