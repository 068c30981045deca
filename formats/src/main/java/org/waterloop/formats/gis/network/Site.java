package org.waterloop.formats.gis.network;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;

/** A node while the network is put together. Its level is NaN until one is known. */
final class Site {
    final Origin origin;
    final Problem.Place place;
    final List<Site> neighbours = new ArrayList<>(2);
    Node node;
    /** Whether pipes name it, so that where it lies does not decide what it joins. */
    boolean named;
    /** Whether an end came to it by lying near. */
    boolean snappedTo;

    /** Where a node comes from. */
    enum Origin {
        PROJECT,
        POINT,
        END
    }

    Site(Origin origin, Problem.Place place, Node node) {
        this.origin = origin;
        this.place = place;
        this.node = node;
    }

    /** Infinite for a node that is not on the map. */
    double distanceTo(Point point) {
        Point position = node.position();
        return position == null ? Double.POSITIVE_INFINITY : position.distanceTo(point);
    }

    ElementId id() {
        return ElementId.node(node.id());
    }

    Note note(Note.Kind kind, double distance, Message message) {
        return new Note(kind, place, id(), node.position(), distance, message);
    }
}
