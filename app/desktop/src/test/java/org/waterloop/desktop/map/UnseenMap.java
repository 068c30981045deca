package org.waterloop.desktop.map;

import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.state.Selection;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Point;

/** A map without a window, for tests of tools. */
public final class UnseenMap {
    private UnseenMap() {}

    public static MapModel of(ObservableValue<Situation> situation, Selection selection) {
        MapModel map = new MapModel(situation, new ColourCoding(situation), selection);
        map.camera().resize(1100, 560);
        return map;
    }

    public static Pointer pointAt(MapModel map, double east, double north, boolean adding) {
        Viewport viewport = map.camera().viewport().getValue();
        Point place = new Point(east, north);
        return map.pointer(viewport.x(place), viewport.y(place), adding);
    }
}
