package org.waterloop.desktop.tables;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.views.Offer;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/** A snapshot table on screen. */
final class SnapshotView extends ColumnsView<Integer> {
    private static final double WIDEST_NAME = 240;

    private final SnapshotTable table;
    private final Selection selection;
    private final Cursor cursor;
    private final TableEdits edits;

    /** Scrolling waits until the table has a size, which it lacks while its tab is behind another. */
    private boolean cursorMoved;

    SnapshotView(SnapshotTable table, Selection selection, Cursor cursor, TableEdits edits) {
        super(table);
        this.table = table;
        this.selection = selection;
        this.cursor = cursor;
        this.edits = edits;
        setSelectionModel(null);
        Offer.register(this, () -> table.printable(table.rows().getValue()), this::toCopy);
        table.columns().subscribe(this::showColumns);
        table.longestNames().subscribe((before, now) -> measureAgain());
        table.rows().subscribe(rows -> getItems().setAll(rows));
        cursor.cell().subscribe((before, now) -> {
            cursorMoved = true;
            requestLayout();
        });
        setRowFactory(view -> new Row());
        TableKeys keys = new TableKeys(this, cursor, edits);
        addEventFilter(KeyEvent.KEY_PRESSED, keys::press);
        addEventFilter(KeyEvent.KEY_TYPED, keys::type);
    }

    /** Names often differ only in their last characters, so they are never cut short to make the columns fit. */
    @Override
    double cellWidth(Column column) {
        if (column.field().filter(List.of(NodeFields.X, NodeFields.Y)::contains).isPresent()) {
            // Those of the Dutch grid have six digits.
            return 1.05 * Lettering.BODY.width("000000.00") + 20;
        }
        SnapshotTable.LongestNames names = table.longestNames().getValue();
        boolean ofNodes = column == Column.Textual.NODE_NAME
                || column.field()
                        .filter(List.of(LinkFields.FROM, LinkFields.TO)::contains)
                        .isPresent();
        String name = ofNodes ? names.node() : column.isName() ? names.link() : "";
        return Math.min(WIDEST_NAME, 1.05 * Lettering.BODY.width(name) + (column.isName() ? 26 : 18));
    }

    /** The selected rows if there are several, and else all that pass the filter. */
    private Printable toCopy() {
        List<Integer> chosen = cursor.selectedRows();
        return table.printable(chosen.size() > 1 ? chosen : table.rows().getValue());
    }

    void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text != null) {
            edits.paste(text);
        }
    }

    void editCell(String typed) {
        cursorMoved = true;
        requestLayout();
        applyCss();
        layout();
        for (Node node : lookupAll(".table-cell")) {
            if (node instanceof LiveCell cell
                    && cell.hasCursor()
                    && cell.getTableRow().isVisible()
                    && cell.getTableRow().getParent().isVisible()) {
                CellEditor.open(this, cell, cursor, edits, typed);
                return;
            }
        }
    }

    TableColumn<Integer, ?> columnOfCursor() {
        return getColumns().get(cursor.cell().getValue().column());
    }

    int pageSize() {
        return Math.max(1, (int) (getHeight() / getFixedCellSize()) - 2);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (cursorMoved && lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            cursorMoved = false;
            flow.layout();
            bringRowIntoView(flow, cursor.position());
            bringColumnIntoView(flow);
            flow.layout();
        }
    }

    private void bringRowIntoView(VirtualFlow<?> flow, int position) {
        if (position < 0 || flow.getFirstVisibleCell() == null) {
            return;
        }
        int first = flow.getFirstVisibleCell().getIndex();
        int last = flow.getLastVisibleCell().getIndex();
        if (position < first - 1 || position > last + 1) {
            flow.scrollToTop(Math.max(0, position - 2));
        } else if (position <= first) {
            flow.scrollToTop(position);
        } else if (position >= last) {
            flow.scrollToTop(Math.max(0, position + 1 - (int) (flow.getHeight() / getFixedCellSize() - 0.5)));
        }
    }

    private void bringColumnIntoView(VirtualFlow<?> flow) {
        int place = cursor.cell().getValue().column();
        double left = getColumns().stream()
                .limit(place)
                .mapToDouble(TableColumn::getWidth)
                .sum();
        double right = left + getColumns().get(place).getWidth() + 12;
        for (Node node : flow.lookupAll(".scroll-bar")) {
            if (node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL && bar.isVisible()) {
                bar.setValue(Math.min(bar.getMax(), Math.min(left, Math.max(bar.getValue(), right - flow.getWidth()))));
            }
        }
    }

    /** Input has too many columns to fit the window. */
    @Override
    boolean mayFit() {
        return table.layout().get() == Layout.OVERVIEW;
    }

    @Override
    TableColumn<Integer, Integer> cellsOf(Column column, int place) {
        TableColumn<Integer, Integer> view = new TableColumn<>();
        view.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
        view.setCellFactory(unused -> {
            LiveCell cell = new LiveCell(table, cursor, column, place, row -> edits.isOverridden(column, row));
            cell.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> click(cell, event));
            return cell;
        });
        return view;
    }

    private void click(LiveCell cell, MouseEvent event) {
        if (cell.isEmpty() || cell.getGraphic() != null || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        event.consume();
        Integer row = cell.getItem();
        // This commits a cell that is being typed in, which may move the rows.
        requestFocus();
        cursor.toColumn(cell.place());
        cursor.toPosition(
                getItems().indexOf(row),
                event.isShiftDown()
                        ? Cursor.Reach.RANGE
                        : event.isShortcutDown() ? Cursor.Reach.TOGGLE : Cursor.Reach.ONE);
        if (event.getClickCount() == 2 && cursor.column().field().isPresent()) {
            editCell("");
        } else if (event.getClickCount() == 2) {
            cursor.reveal();
        }
    }

    /** Shows whether its element is in the window's selection. */
    private final class Row extends TableRow<Integer> {
        private final InvalidationListener marker = observable -> mark();

        Row() {
            selection.elements().addListener(new WeakInvalidationListener(marker));
            table.situation().addListener(new WeakInvalidationListener(marker));
        }

        @Override
        public void updateIndex(int index) {
            super.updateIndex(index);
            mark();
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            mark();
        }

        private void mark() {
            updateSelected(!isEmpty() && getItem() != null && cursor.isSelected(getItem()));
        }
    }
}
