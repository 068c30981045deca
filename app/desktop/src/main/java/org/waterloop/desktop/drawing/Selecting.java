package org.waterloop.desktop.drawing;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.geometry.Picker;
import org.waterloop.model.ElementId;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/** The ways to select many elements at once. Each says how many are selected then. */
record Selecting(Board board) {
    void all() {
        take(everything().toList(), false);
    }

    void invert() {
        Set<ElementId> selected = board.selected();
        take(everything().filter(element -> !selected.contains(element)).toList(), false);
    }

    /** Hands the user the Select tool again, with which the selection can be moved. */
    void inside(List<Point> corners, boolean adding) {
        board.map().use(board.map().standardTool());
        take(new Picker(board.map().shape()).inside(corners), adding);
    }

    void take(List<ElementId> elements, boolean adding) {
        if (adding) {
            board.selection().add(elements);
        } else {
            board.selection().set(elements);
        }
        board.tell(
                board.selected().isEmpty()
                        ? Messages.get("drawing.nothingSelected")
                        : Messages.get("drawing.selected", Wording.elements(board.selected())));
    }

    private Stream<ElementId> everything() {
        return Stream.<Table<?>>of(Table.NODES, Table.LINKS)
                .flatMap(table -> board.model().all(table).stream().map(element -> new ElementId(table, element.id())));
    }
}
