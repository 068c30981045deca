package org.waterloop.desktop.tables;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.state.Selection;
import org.waterloop.model.ElementId;

/**
 * The cell that the keyboard is at. The selected rows are those of the window's selection: the selection model of a
 * JavaFX table takes seconds for the rows of a large network, and would be a second one to keep in step.
 */
final class Cursor {
    private final SnapshotTable table;
    private final Selection selection;
    private final ObjectProperty<Cell> cell = new SimpleObjectProperty<>(new Cell(-1, 0));

    /** The row from which Shift selects. */
    private int anchor = -1;

    private boolean selecting;

    /** The row is the index of an element, so that the cursor stays with it when the table is sorted. */
    record Cell(int row, int column) {}

    /** What a move does to the selection. */
    enum Reach {
        ONE,
        RANGE,
        TOGGLE
    }

    Cursor(SnapshotTable table, Selection selection) {
        this.table = table;
        this.selection = selection;
        selection.elements().subscribe(elements -> follow());
        table.columns().subscribe(columns -> toColumn(cell.get().column()));
    }

    ObservableValue<Cell> cell() {
        return cell;
    }

    /** Among the rows that are shown; -1 if its row is not. */
    int position() {
        return table.rows().getValue().indexOf(cell.get().row());
    }

    Column column() {
        return table.columns().getValue().get(cell.get().column());
    }

    boolean isSelected(int row) {
        return row < table.size() && selection.elements().getValue().contains(table.elementAt(row));
    }

    /** In the order in which they are shown. */
    List<Integer> selectedRows() {
        return table.rows().getValue().stream().filter(this::isSelected).toList();
    }

    void toColumn(int column) {
        cell.set(new Cell(cell.get().row(), within(column, table.columns().getValue())));
    }

    void toPosition(int wanted, Reach reach) {
        List<Integer> rows = table.rows().getValue();
        if (rows.isEmpty()) {
            return;
        }
        int position = within(wanted, rows);
        int row = rows.get(position);
        int start = reach == Reach.RANGE ? rows.indexOf(anchor) : -1;
        if (start < 0) {
            start = position;
            anchor = row;
        }
        cell.set(new Cell(row, cell.get().column()));
        List<Integer> range = rows.subList(Math.min(start, position), Math.max(start, position) + 1);
        select(
                reach == Reach.TOGGLE
                        ? () -> selection.toggle(table.elementAt(row))
                        : () -> selection.set(elementsOf(range)));
    }

    void selectAll() {
        select(() -> selection.set(elementsOf(table.rows().getValue())));
    }

    void reveal() {
        if (position() >= 0) {
            selection.reveal(table.elementAt(cell.get().row()));
        }
    }

    private List<ElementId> elementsOf(List<Integer> rows) {
        return rows.stream().map(table::elementAt).toList();
    }

    private void select(Runnable change) {
        selecting = true;
        try {
            change.run();
        } finally {
            selecting = false;
        }
    }

    /** Goes to what was selected elsewhere. The table may not have heard yet of the edit that brought it. */
    private void follow() {
        if (!selecting) {
            selection
                    .lead()
                    .filter(lead -> lead.table().equals(table.table()))
                    .map(lead -> table.situation()
                            .getValue()
                            .model()
                            .all(lead.table())
                            .position(lead.name()))
                    .filter(row -> row >= 0)
                    .ifPresent(row -> {
                        anchor = row;
                        cell.set(new Cell(row, cell.get().column()));
                    });
        }
    }

    private static int within(int index, List<?> list) {
        return Math.max(0, Math.min(index, list.size() - 1));
    }
}
