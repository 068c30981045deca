package org.waterloop.desktop.tables;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import org.waterloop.desktop.widget.PendingInput;

/** The box in which one cell is typed. A refused text stays in it, until the user mends it or leaves. */
final class CellEditor extends TextField {
    private final SnapshotView view;
    private final LiveCell cell;
    private final Cursor cursor;
    private final TableEdits edits;
    private final Column column;
    private final int row;
    private final String original;
    private boolean closed;

    private CellEditor(SnapshotView view, LiveCell cell, Cursor cursor, TableEdits edits, String original) {
        super(original);
        this.view = view;
        this.cell = cell;
        this.cursor = cursor;
        this.edits = edits;
        this.original = original;
        column = cursor.column();
        row = cell.getItem();
        setId("cell-editor");
        setAlignment(column instanceof Column.Numeric ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        PendingInput.register(this, this::leave);
    }

    /** Starts from the cell's value, or from what has been typed. */
    static void open(SnapshotView view, LiveCell cell, Cursor cursor, TableEdits edits, String typed) {
        edits.textAt(cell.getItem(), cursor.column()).ifPresent(text -> {
            CellEditor editor = new CellEditor(view, cell, cursor, edits, text);
            cell.hold(editor, editor::leave);
            cell.applyCss();
            editor.requestFocus();
            editor.selectAll();
            if (!typed.isEmpty()) {
                editor.replaceSelection(typed);
            }
        });
    }

    private void press(KeyEvent event) {
        int step = event.isShiftDown() ? -1 : 1;
        switch (event.getCode()) {
            case ESCAPE -> {
                close();
                edits.forgetRefusal();
            }
            case ENTER -> {
                if (event.isShortcutDown()) {
                    commit(cursor.selectedRows());
                } else {
                    moveOn(step, 0);
                }
            }
            case TAB -> moveOn(0, step);
            case UP -> moveOn(-1, 0);
            case DOWN -> moveOn(1, 0);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** The next row is taken from before the edit, which may sort or filter this one away. */
    private void moveOn(int rows, int columns) {
        int position = cursor.position() + rows;
        Integer next = position >= 0 && position < view.getItems().size()
                ? view.getItems().get(position)
                : Integer.valueOf(row);
        if (commit(List.of(row))) {
            cursor.toColumn(cell.place() + columns);
            if (rows != 0 && view.getItems().contains(next)) {
                cursor.toPosition(view.getItems().indexOf(next), Cursor.Reach.ONE);
            }
        }
    }

    private boolean commit(List<Integer> rows) {
        // The edit may rebuild the table, and the focus that is lost with it must not commit again.
        closed = true;
        boolean taken = (rows.size() == 1 && getText().equals(original.replace("\n", "")))
                || edits.enter(rows, column, getText());
        closed = false;
        pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), !taken);
        if (taken) {
            close();
            edits.forgetRefusal();
        }
        return taken;
    }

    private void leave() {
        if (!closed && !commit(List.of(row))) {
            close();
        }
    }

    private void close() {
        closed = true;
        if (getScene() == null || equals(getScene().getFocusOwner())) {
            view.requestFocus();
        }
        cell.release();
    }
}
