package org.waterloop.desktop.drawing;

import java.util.Set;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.rework.Construction;
import org.waterloop.model.rework.NodeKind;
import org.waterloop.model.rework.Spot;
import org.waterloop.model.rework.Template;

/** A click on a pipe puts a junction in it. */
final class SplitTool extends BoardTool {
    private final ObservableValue<Template> template;

    SplitTool(Board board, ObservableValue<Template> template) {
        super(board);
        this.template = template;
    }

    @Override
    String hint() {
        return Messages.get("drawing.hint.split");
    }

    @Override
    Set<ToolOption> options() {
        return Set.of(ToolOption.NODE_PREFIX, ToolOption.LINK_PREFIX);
    }

    @Override
    public void hover(Pointer pointer) {
        showSnap(board.spotAt(pointer) instanceof Spot.OnPipe on ? on : new Spot.Free(pointer.place()));
    }

    @Override
    public void click(Pointer pointer) {
        if (board.spotAt(pointer) instanceof Spot.OnPipe on) {
            board.add(
                    "drawing.step.split",
                    () -> Construction.node(board.model(), template.getValue(), NodeKind.JUNCTION, on));
        } else {
            board.refuse(Messages.get("drawing.noPipeThere"));
        }
    }
}
