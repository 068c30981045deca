package org.waterloop.desktop.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.ColumnFit;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Wrapping;

/** What all tables on screen share: their look, the widths of their columns, and headings that ask for an order. */
abstract class ColumnsView<R> extends TableView<R> {
    private final ColumnFit columnFit = new ColumnFit(this);
    private final Adjustable table;
    private List<Column> shown = List.of();

    ColumnsView(Adjustable table) {
        this.table = table;
        Theme.style(this, "tables");
        setFixedCellSize(25);
        setPlaceholder(Widgets.label(Messages.get("tables.empty"), "muted"));
        // The view model sorts; the table only reports which heading was clicked.
        setSortPolicy(view -> true);
        comparatorProperty().subscribe((before, now) -> Platform.runLater(this::reportOrder));
        widthProperty().subscribe((before, now) -> fit());
    }

    abstract TableColumn<R, ?> cellsOf(Column column, int place);

    /** Whether the columns may be squeezed or stretched to the width of the table. */
    boolean mayFit() {
        return true;
    }

    /** The room that the cells of a column need, where that is known without reading them all. */
    double cellWidth(Column column) {
        return 0;
    }

    /** For when the cells need other room. */
    final void measureAgain() {
        columnFit.release();
        for (int place = 0; place < shown.size(); place++) {
            measure(shown.get(place), getColumns().get(place));
        }
        fit();
    }

    /** A page with lines of text below this table. It passes the keyboard on to the table. */
    final Node above(Node... remarks) {
        VBox page = new VBox(this);
        page.getChildren().addAll(remarks);
        VBox.setVgrow(this, Priority.ALWAYS);
        Theme.style(page, "table-page");
        page.focusedProperty().subscribe(focused -> {
            if (focused) {
                requestFocus();
            }
        });
        return page;
    }

    void restoreDefault() {
        table.restoreDefault();
        showColumns(shown);
    }

    final void showColumns(List<Column> columns) {
        shown = columns;
        Optional<RowOrder> order = table.order();
        columnFit.release();
        getColumns()
                .setAll(IntStream.range(0, columns.size())
                        .mapToObj(place -> columnFor(columns.get(place), place))
                        .toList());
        fit();
        for (TableColumn<R, ?> column : getColumns()) {
            order.filter(by -> by.columnKey().equals(column.getId())).ifPresent(by -> {
                column.setSortType(by.ascending() ? TableColumn.SortType.ASCENDING : TableColumn.SortType.DESCENDING);
                getSortOrder().setAll(List.of(column));
            });
        }
    }

    private void fit() {
        if (mayFit()) {
            columnFit.apply();
        } else {
            columnFit.release();
        }
    }

    private void reportOrder() {
        table.sortBy(getSortOrder().stream()
                .findFirst()
                .map(column -> new RowOrder(column.getId(), column.getSortType() == TableColumn.SortType.ASCENDING)));
    }

    private TableColumn<R, ?> columnFor(Column column, int place) {
        TableColumn<R, ?> view = cellsOf(column, place);
        view.setText(column.heading());
        view.setId(column.key());
        view.setReorderable(false);
        // The comparator stays equal when only the direction turns.
        view.sortTypeProperty().subscribe((before, now) -> Platform.runLater(this::reportOrder));
        measure(column, view);
        view.getStyleClass().add(column instanceof Column.Quantitative ? "numbers" : "words");
        return view;
    }

    private void measure(Column column, TableColumn<R, ?> view) {
        double least = Math.max(column == Column.Textual.TIME ? 105 : 70, cellWidth(column));
        double usual = Math.max(column.key().matches("comment|note") ? 220 : 100, least);
        view.setMinWidth(Math.max(least, 1.1 * Wrapping.widthOnTwoLines(Lettering.BODY, column.heading()) + 22));
        view.setPrefWidth(Math.max(usual, 1.1 * Lettering.BODY.width(column.heading()) + 26));
    }
}
