package org.waterloop.desktop.drawing;

import java.util.Set;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Point;
import org.waterloop.model.rework.Construction;
import org.waterloop.model.rework.Rounding;
import org.waterloop.model.rework.Spot;
import org.waterloop.model.rework.Template;

/** A click on a node or a pipe adds a hydrant, with its outlet a little way off. */
final class HydrantTool extends BoardTool {
    /** East and north of the hydrant, in multiples of the mouse's reach, so that both can be clicked. */
    private static final double OUTLET_OFFSET = 2.5;

    private final ObservableValue<Template> template;

    HydrantTool(Board board, ObservableValue<Template> template) {
        super(board);
        this.template = template;
    }

    @Override
    String hint() {
        return Messages.get("drawing.hint.hydrant");
    }

    @Override
    Set<ToolOption> options() {
        return Set.of(ToolOption.NODE_PREFIX, ToolOption.LINK_PREFIX);
    }

    @Override
    public void hover(Pointer pointer) {
        showSnap(board.spotAt(pointer));
    }

    @Override
    public void click(Pointer pointer) {
        Spot spot = board.spotAt(pointer);
        if (spot instanceof Spot.Free) {
            board.refuse(Messages.get("drawing.hydrantNeedsMain"));
            return;
        }
        double offset = OUTLET_OFFSET * board.map().reach();
        Point outlet = board.rounded(Rounding.sum(spot.place(), new Point(offset, offset)));
        board.add("drawing.step.hydrant", () -> Construction.hydrant(board.model(), template.getValue(), spot, outlet));
    }
}
