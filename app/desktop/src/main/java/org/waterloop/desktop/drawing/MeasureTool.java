package org.waterloop.desktop.drawing;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.map.Layer;
import org.waterloop.figures.map.SketchLayer;
import org.waterloop.model.Point;
import org.waterloop.model.rework.Spot;

/** Measures along a line, and remembers the length for a pipe. */
final class MeasureTool extends PathTool {
    private final ObjectProperty<Optional<Double>> measured = new SimpleObjectProperty<>(Optional.empty());

    MeasureTool(Board board) {
        super(board);
    }

    /** The last length, in metres. */
    ObjectProperty<Optional<Double>> measured() {
        return measured;
    }

    @Override
    String hint() {
        return board.withScaleWarning(Messages.get(isBusy() ? "drawing.hint.path" : "drawing.hint.measure"));
    }

    @Override
    Point placeOf(Pointer pointer) {
        return board.spotAt(pointer) instanceof Spot.AtNode node ? node.place() : pointer.place();
    }

    @Override
    Layer sketchOf(List<Point> path) {
        return new SketchLayer(List.of(path), List.of(), path, board.lengthText(board.metresAlong(path)));
    }

    @Override
    void complete(List<Point> path) {
        double metres = board.metresAlong(path);
        measured.set(Optional.of(metres));
        board.map().sketch(sketchOf(path));
        board.tell(Messages.get("drawing.measured", board.lengthText(metres)));
    }
}
