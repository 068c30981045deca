package org.waterloop.desktop.drawing;

import java.util.Set;
import org.waterloop.desktop.map.MapTool;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.figures.map.Layer;
import org.waterloop.figures.map.SketchLayer;
import org.waterloop.model.rework.Spot;

/** A tool with a hint. Unless it has a use for dragging, that pans the map. */
abstract class BoardTool implements MapTool {
    final Board board;

    BoardTool(Board board) {
        this.board = board;
    }

    /** What the tool expects next. */
    abstract String hint();

    /** The options that the bar shows with this tool. */
    Set<ToolOption> options() {
        return Set.of();
    }

    @Override
    public void start() {
        board.map().camera().hold();
        showHint();
    }

    @Override
    public void drag(Pointer start, Pointer previous, Pointer pointer) {
        board.map().camera().drag(previous, pointer);
    }

    @Override
    public void cancel() {
        board.map().sketch(Layer.NONE);
        showHint();
    }

    /** A tool that only has a drag on loan from the Select tool shows none. */
    final void showHint() {
        if (equals(board.map().tool().getValue())) {
            board.hint().set(hint());
        }
    }

    /** Rings the node or the point of a pipe that a click would take. */
    final void showSnap(Spot spot) {
        board.map().sketch(spot instanceof Spot.Free ? Layer.NONE : SketchLayer.ofRing(spot.place()));
    }
}
