package org.waterloop.model.rework;

import org.waterloop.model.Point;

/** Where a new node goes, or where a new link starts or ends. */
public sealed interface Spot {
    Point place();

    /** Open ground, which gets a new node. */
    record Free(@Override Point place) implements Spot {}

    /** A node that is there already. */
    record AtNode(String node, @Override Point place) implements Spot {}

    /** A pipe, which is split at its nearest point. */
    record OnPipe(String pipe, @Override Point place) implements Spot {}
}
