package org.waterloop.desktop.map;

import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.map.BoxLayer;

/** Drag a box to fill the view with it. */
record ZoomBoxTool(MapModel map) implements MapTool {
    @Override
    public void click(Pointer pointer) {
        map.camera().zoom(2, pointer.x(), pointer.y());
    }

    @Override
    public void drag(Pointer start, Pointer previous, Pointer pointer) {
        map.sketch(new BoxLayer(Extent.between(start.place(), pointer.place())));
    }

    @Override
    public void drop(Pointer start, Pointer pointer) {
        map.camera().show(Extent.between(start.place(), pointer.place()));
        map.use(map.standardTool());
    }
}
