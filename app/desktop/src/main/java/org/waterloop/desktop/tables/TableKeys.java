package org.waterloop.desktop.tables;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keys of a table, as in a spreadsheet. */
final class TableKeys {
    private final SnapshotView view;
    private final Cursor cursor;
    private final TableEdits edits;

    TableKeys(SnapshotView view, Cursor cursor, TableEdits edits) {
        this.view = view;
        this.cursor = cursor;
        this.edits = edits;
    }

    void press(KeyEvent event) {
        if (view.equals(event.getTarget())
                && !event.isAltDown()
                && (move(event) || (event.isShortcutDown() ? shortcut(event) : act(event)))) {
            event.consume();
        }
    }

    /** Typing starts an edit, but not of a name: a slip of the finger should not rename anything. */
    void type(KeyEvent event) {
        String typed = event.getCharacter();
        if (view.equals(event.getTarget())
                && !event.isShortcutDown()
                && !event.isAltDown()
                && !typed.isBlank()
                && !Character.isISOControl(typed.charAt(0))
                && !cursor.column().isName()) {
            view.editCell(typed);
            event.consume();
        }
    }

    private boolean move(KeyEvent event) {
        Cursor.Reach reach = event.isShiftDown() ? Cursor.Reach.RANGE : Cursor.Reach.ONE;
        int column = cursor.cell().getValue().column();
        int rows = event.isShortcutDown() ? view.getItems().size() : 1;
        int columns = event.isShortcutDown() ? view.getColumns().size() : 1;
        switch (event.getCode()) {
            case UP -> cursor.toPosition(cursor.position() - rows, reach);
            case DOWN -> cursor.toPosition(cursor.position() + rows, reach);
            case PAGE_UP -> cursor.toPosition(cursor.position() - view.pageSize(), reach);
            case PAGE_DOWN -> cursor.toPosition(cursor.position() + view.pageSize(), reach);
            case HOME -> cursor.toPosition(0, reach);
            case END -> cursor.toPosition(view.getItems().size(), reach);
            case LEFT -> cursor.toColumn(column - columns);
            case RIGHT -> cursor.toColumn(column + columns);
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean shortcut(KeyEvent event) {
        switch (event.getCode()) {
            case A -> cursor.selectAll();
            case V -> view.paste();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Delete among the names is left to the window, which removes the elements. */
    private boolean act(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.F2 && !event.isShiftDown()) {
            view.editCell("");
        } else if (key == KeyCode.ENTER) {
            cursor.reveal();
        } else if (cursor.column().isName()) {
            return false;
        } else if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
            edits.enter(cursor.selectedRows(), cursor.column(), "");
        } else {
            return key.isLetterKey() || key.isDigitKey();
        }
        return true;
    }
}
