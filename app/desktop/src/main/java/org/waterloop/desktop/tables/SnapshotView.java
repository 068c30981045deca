package org.waterloop.desktop.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.model.ElementId;

/** A snapshot table on screen, with its selection kept in step with the window's. */
final class SnapshotView extends TableView<Integer> {
    /** Headings then take two lines, so that their units stay in view. */
    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");

    private final SnapshotTable table;
    private final Selection selection;

    /** Set while one side of the selection is being copied to the other. */
    private boolean syncing;

    /** A row to scroll to once the table has a size, which it lacks while its tab is behind another. */
    private OptionalInt wanted = OptionalInt.empty();

    SnapshotView(SnapshotTable table, Selection selection) {
        this.table = table;
        this.selection = selection;
        Theme.style(this, "tables");
        setFixedCellSize(25);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setPlaceholder(Widgets.label(Messages.get("tables.empty"), "muted"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        // The view model sorts; the table only reports which heading was clicked.
        setSortPolicy(view -> true);
        comparatorProperty().subscribe((before, now) -> Platform.runLater(this::reportOrder));

        table.columns().subscribe(this::showColumns);
        table.rows()
                .subscribe(rows -> sync(() -> {
                    getSelectionModel().clearSelection();
                    getItems().setAll(rows);
                    markSelection();
                }));
        selection
                .elements()
                .subscribe((before, now) -> sync(() -> {
                    wanted = markSelection();
                    requestLayout();
                }));
        getSelectionModel().getSelectedIndices().subscribe(() -> sync(this::reportSelection));
        setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy();
            } else if (event.getCode() == KeyCode.ENTER) {
                selection.lead().ifPresent(selection::reveal);
            }
        });
        setRowFactory(view -> revealingRow());
    }

    /** Copies the selected rows if there are several, and else all that pass the filter. */
    void copy() {
        List<Integer> chosen = getSelectionModel().getSelectedItems();
        Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, table.asText(chosen.size() > 1 ? chosen : getItems())));
    }

    @Override
    protected void layoutChildren() {
        double needed =
                getColumns().stream().mapToDouble(TableColumn::getPrefWidth).sum();
        pseudoClassStateChanged(NARROW, getWidth() < needed);
        super.layoutChildren();
        if (wanted.isPresent() && lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.layout();
            bringIntoView(flow, wanted.getAsInt());
            wanted = OptionalInt.empty();
        }
    }

    private TableRow<Integer> revealingRow() {
        TableRow<Integer> row = new TableRow<>();
        row.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && !row.isEmpty()) {
                selection.reveal(table.elementAt(row.getItem()));
            }
        });
        return row;
    }

    private void sync(Runnable copy) {
        if (!syncing) {
            syncing = true;
            try {
                copy.run();
            } finally {
                syncing = false;
            }
        }
    }

    private void reportSelection() {
        List<ElementId> chosen = getSelectionModel().getSelectedItems().stream()
                .map(table::elementAt)
                .toList();
        selection.set(chosen);
    }

    /** Returns the position of the first selected row. */
    private OptionalInt markSelection() {
        Set<ElementId> selected = selection.elements().getValue();
        List<Integer> rows = getItems();
        int size = table.size();
        int[] positions = IntStream.range(0, selected.isEmpty() ? 0 : rows.size())
                .filter(position -> rows.get(position) < size && selected.contains(table.elementAt(rows.get(position))))
                .toArray();
        getSelectionModel().clearSelection();
        if (positions.length > 0) {
            getSelectionModel().selectIndices(positions[0], positions);
        }
        return Arrays.stream(positions).findFirst();
    }

    private static void bringIntoView(VirtualFlow<?> flow, int position) {
        boolean visible = flow.getFirstVisibleCell() != null
                && flow.getFirstVisibleCell().getIndex() <= position
                && position < flow.getLastVisibleCell().getIndex();
        if (!visible) {
            flow.scrollToTop(Math.max(0, position - 2));
        }
    }

    private void reportOrder() {
        table.sortBy(getSortOrder().stream()
                .findFirst()
                .map(column -> new RowOrder(column.getId(), column.getSortType() == TableColumn.SortType.ASCENDING)));
    }

    private void showColumns(List<Column> columns) {
        Optional<RowOrder> order = table.order();
        sync(() -> {
            getColumns().setAll(columns.stream().map(this::columnFor).toList());
            for (TableColumn<Integer, ?> column : getColumns()) {
                order.filter(by -> by.columnKey().equals(column.getId())).ifPresent(by -> {
                    column.setSortType(
                            by.ascending() ? TableColumn.SortType.ASCENDING : TableColumn.SortType.DESCENDING);
                    getSortOrder().setAll(List.of(column));
                });
            }
        });
    }

    private TableColumn<Integer, Integer> columnFor(Column column) {
        TableColumn<Integer, Integer> view = new TableColumn<>(column.heading());
        view.setId(column.key());
        view.setReorderable(false);
        view.setPrefWidth(Math.max(90, 1.1 * Lettering.BODY.width(column.heading()) + 26));
        view.setMinWidth(Math.max(
                70, 1.15 * Lettering.BODY.width(column.heading().split(" ", -1)[0]) + 24));
        view.getStyleClass().add(column instanceof Column.Numeric ? "numbers" : "words");
        view.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
        view.setCellFactory(unused -> new LiveCell(column));
        return view;
    }

    /** Follows the clock by itself, so that a step in time does not rebuild the table. */
    private final class LiveCell extends TableCell<Integer, Integer> {
        private final Column column;
        private final InvalidationListener reader = observable -> read();

        LiveCell(Column column) {
            this.column = column;
            table.situation().addListener(new WeakInvalidationListener(reader));
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            read();
        }

        private void read() {
            setText(isEmpty() || getItem() == null ? "" : table.text(column, getItem()));
        }
    }
}
