package org.waterloop.desktop.map;

import java.util.Optional;
import java.util.function.Supplier;
import org.waterloop.model.ElementId;
import org.waterloop.model.Point;

/**
 * Where the mouse is.
 *
 * @param x points from the left of the view
 * @param y points from its top
 * @param place the same spot on the map
 * @param adding whether Shift or Ctrl is down
 * @param target finds the node or link under the mouse
 */
public record Pointer(double x, double y, Point place, boolean adding, Supplier<Optional<ElementId>> target) {}
