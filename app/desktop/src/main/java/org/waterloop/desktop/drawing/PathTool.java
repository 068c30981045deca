package org.waterloop.desktop.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.figures.map.Layer;
import org.waterloop.model.Point;

/** Collects points, a click for each, until Enter, a right-click or a second click on the last. */
abstract class PathTool extends BoardTool {
    private final List<Point> points = new ArrayList<>();

    PathTool(Board board) {
        super(board);
    }

    abstract Point placeOf(Pointer pointer);

    abstract Layer sketchOf(List<Point> path);

    /** Gets at least two points. */
    abstract void complete(List<Point> path);

    @Override
    public boolean isBusy() {
        return !points.isEmpty();
    }

    @Override
    public void click(Pointer pointer) {
        Point place = placeOf(pointer);
        if (isBusy() && board.isNear(place, points.get(points.size() - 1))) {
            finish();
        } else {
            points.add(place);
            showHint();
            hover(pointer);
        }
    }

    @Override
    public void hover(Pointer pointer) {
        if (isBusy()) {
            board.map()
                    .sketch(sketchOf(Stream.concat(points.stream(), Stream.of(placeOf(pointer)))
                            .toList()));
        }
    }

    @Override
    public void back() {
        if (points.size() > 1) {
            points.remove(points.size() - 1);
            board.map().sketch(sketchOf(List.copyOf(points)));
        } else {
            cancel();
        }
    }

    @Override
    public void finish() {
        List<Point> path = List.copyOf(points);
        cancel();
        if (path.size() > 1) {
            complete(path);
        }
    }

    @Override
    public void cancel() {
        points.clear();
        super.cancel();
    }
}
