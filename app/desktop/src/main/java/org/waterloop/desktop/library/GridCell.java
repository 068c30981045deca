package org.waterloop.desktop.library;

import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.widget.PendingInput;

/** One number of a {@link GridView}. A refused text stays in its box until it is mended or Escape is pressed. */
final class GridCell extends TableCell<Integer, String> {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final Grid grid;
    private final int column;
    private final Supplier<String> firstKey;
    private final TextField box = new TextField();
    private boolean typing;
    private int row;

    /** The supplier gives the character that started the editing, if one did. */
    GridCell(Grid grid, int column, Supplier<String> firstKey) {
        this.grid = grid;
        this.column = column;
        this.firstKey = firstKey;
        box.setAlignment(Pos.CENTER_RIGHT);
        box.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        PendingInput.register(box, () -> {
            if (typing) {
                cancelEdit();
            }
        });
    }

    private void pressed(KeyEvent event) {
        switch (event.getCode()) {
            case ENTER, DOWN -> finish(1, 0);
            case UP -> finish(-1, 0);
            case TAB -> finish(0, event.isShiftDown() ? -1 : 1);
            case ESCAPE -> {
                box.setText(grid.text(row, column));
                finish(0, 0);
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void finish(int down, int across) {
        TableView<Integer> table = getTableView();
        typing = false;
        if (!grid.enter(row, column, box.getText())) {
            typing = true;
            box.pseudoClassStateChanged(DANGER, true);
            return;
        }
        table.requestFocus();
        cancelEdit();
        // The first column holds the titles of the rows.
        int width = table.getColumns().size() - 1;
        int cell = Math.max(
                0,
                Math.min(
                        (row + down) * width + column + across, table.getItems().size() * width - 1));
        table.getSelectionModel()
                .clearAndSelect(cell / width, table.getColumns().get(cell % width + 1));
        Parts.reveal(table, cell / width);
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (isEditing() && !typing) {
            String key = firstKey.get();
            row = getIndex();
            typing = true;
            box.pseudoClassStateChanged(DANGER, false);
            box.setText(key.isEmpty() ? grid.text(row, column) : key);
            setText(null);
            setGraphic(box);
            // Until it has a skin the box drops keys, and a quick 1.7 would become 17.
            applyCss();
            box.requestFocus();
            box.selectRange(key.isEmpty() ? 0 : box.getLength(), box.getLength());
        }
    }

    /** JavaFX calls a click elsewhere a cancellation; to a user it is the end of typing. */
    @Override
    public void cancelEdit() {
        boolean pending = typing;
        typing = false;
        super.cancelEdit();
        setGraphic(null);
        setText(getItem());
        if (pending) {
            grid.enter(row, column, box.getText());
        }
    }

    @Override
    protected void updateItem(@Nullable String item, boolean empty) {
        super.updateItem(item, empty);
        if (!isEditing()) {
            setText(empty ? null : item);
        }
    }
}
