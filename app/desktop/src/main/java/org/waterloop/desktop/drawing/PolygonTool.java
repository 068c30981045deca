package org.waterloop.desktop.drawing;

import java.util.List;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.map.Layer;
import org.waterloop.figures.map.SketchLayer;
import org.waterloop.model.Point;

/** Selects what lies inside a polygon. With Shift at its first corner, that is added to the selection. */
final class PolygonTool extends PathTool {
    private boolean adding;

    PolygonTool(Board board) {
        super(board);
    }

    @Override
    String hint() {
        return Messages.get(isBusy() ? "drawing.hint.path" : "drawing.hint.polygon");
    }

    @Override
    public void click(Pointer pointer) {
        if (!isBusy()) {
            adding = pointer.adding();
        }
        super.click(pointer);
    }

    @Override
    Point placeOf(Pointer pointer) {
        return pointer.place();
    }

    @Override
    Layer sketchOf(List<Point> path) {
        return new SketchLayer(List.of(path, List.of(path.get(path.size() - 1), path.get(0))), List.of(), path, "");
    }

    @Override
    void complete(List<Point> path) {
        new Selecting(board).inside(path, adding);
    }
}
