package org.waterloop.desktop.drawing;

import java.util.Set;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Model;
import org.waterloop.model.rework.Construction;
import org.waterloop.model.rework.NodeKind;
import org.waterloop.model.rework.Template;

/** Each click adds a node, on open ground or in a pipe. */
final class NodeTool extends BoardTool {
    private final ObservableValue<Template> template;
    private final NodeKind kind;

    NodeTool(Board board, ObservableValue<Template> template, NodeKind kind) {
        super(board);
        this.template = template;
        this.kind = kind;
    }

    @Override
    String hint() {
        return Messages.get(kind == NodeKind.JUNCTION ? "drawing.hint.junction" : "drawing.hint.storage");
    }

    @Override
    Set<ToolOption> options() {
        return Set.of(ToolOption.NODE_PREFIX);
    }

    @Override
    public void hover(Pointer pointer) {
        showSnap(board.spotAt(pointer));
    }

    @Override
    public void click(Pointer pointer) {
        String step = switch (kind) {
            case JUNCTION -> "drawing.step.junction";
            case FIXED_HEAD -> "drawing.step.fixedHead";
            case TANK -> "drawing.step.tank";
        };
        Model before = board.model();
        if (board.add(step, () -> Construction.node(before, template.getValue(), kind, board.spotAt(pointer)))
                && board.model().equals(before)) {
            board.tell(Messages.get("drawing.nodeIsThere"));
        }
    }
}
