package org.waterloop.desktop.drawing;

import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.map.BoxLayer;

/** Selects what lies inside a dragged box. With Shift, that is added to the selection. */
final class BoxTool extends BoardTool {
    BoxTool(Board board) {
        super(board);
    }

    @Override
    String hint() {
        return Messages.get("drawing.hint.box");
    }

    @Override
    public void click(Pointer pointer) {
        board.map().standardTool().click(pointer);
    }

    @Override
    public void drag(Pointer start, Pointer previous, Pointer pointer) {
        board.map().sketch(new BoxLayer(Extent.between(start.place(), pointer.place())));
    }

    @Override
    public void drop(Pointer start, Pointer pointer) {
        new Selecting(board)
                .inside(Extent.between(start.place(), pointer.place()).corners(), start.adding());
    }
}
