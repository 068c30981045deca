package org.waterloop.desktop.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;

/** A {@link Grid} that works like a spreadsheet, with an empty last row to add to. */
public final class GridView extends VBox {
    private final Grid grid;
    private final TableView<Integer> table = new TableView<>();
    private List<String> headings = List.of();
    private String firstKey = "";

    public GridView(Grid grid) {
        this.grid = grid;
        table.setId("library-grid");
        table.getStyleClass().add("grid");
        table.setEditable(true);
        table.setFixedCellSize(25);
        table.setPlaceholder(new Region());
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        table.addEventHandler(KeyEvent.KEY_TYPED, this::typed);
        ObservableValue<Boolean> fixed = grid.content()
                .map(content -> content.map(
                                now -> now.layout().fewest() == now.layout().most())
                        .orElse(true));
        Button insert = Parts.tool("library.insertRow", MaterialDesignT.TABLE_ROW_PLUS_BEFORE, this::insert);
        Button delete = Parts.tool("library.deleteRows", MaterialDesignT.TABLE_ROW_REMOVE, () -> grid.delete(rows()));
        insert.disableProperty().bind(fixed);
        delete.disableProperty().bind(fixed);
        Button pasteAll = Parts.button("library.pasteAll", () -> grid.pasteAll(Parts.clipboard()));
        pasteAll.setTooltip(new Tooltip(Messages.get("library.pasteAllHint")));
        getStyleClass().add("column");
        getChildren().addAll(table, Parts.row(insert, delete, Widgets.spring(), pasteAll));
        setVgrow(table, Priority.ALWAYS);
        grid.content().subscribe(this::show);
        Offer.register(
                this,
                () -> grid.content()
                        .getValue()
                        .map(GridView::printable)
                        .orElseGet(() -> Printable.Table.of("", "", List.of(Heading.left("")), List.of())));
    }

    private static Printable.Table printable(GridContent content) {
        List<Heading> headings = new ArrayList<>(List.of(Heading.left("")));
        content.columns().forEach(column -> headings.add(Heading.right(column.heading())));
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Double> values : content.rows()) {
            List<Cell> cells =
                    new ArrayList<>(List.of(Cell.text(content.layout().title().apply(rows.size()))));
            for (int index = 0; index < values.size(); index++) {
                cells.add(Cell.exact(content.columns().get(index).unit().fromModel(values.get(index))));
            }
            rows.add(cells);
        }
        return Printable.Table.of(Terms.capitalised(content.subject()), "", headings, rows);
    }

    /** The row that has the focus, or -1. */
    public ObservableValue<Number> focusedRow() {
        return table.getSelectionModel().selectedIndexProperty();
    }

    private void show(Optional<GridContent> content) {
        List<String> wanted = content.stream()
                .flatMap(now -> now.columns().stream())
                .map(GridColumn::heading)
                .toList();
        if (!wanted.equals(headings)) {
            headings = wanted;
            table.getSelectionModel().clearSelection();
            table.getColumns()
                    .setAll(IntStream.range(-1, wanted.size())
                            .mapToObj(this::column)
                            .toList());
        }
        int count =
                content.map(now -> now.rows().size() + (now.canGrow() ? 1 : 0)).orElse(0);
        Parts.update(table.getItems(), IntStream.range(0, count).boxed().toList());
    }

    /** Column -1 has the titles of the rows. */
    private TableColumn<Integer, String> column(int index) {
        TableColumn<Integer, String> column = new TableColumn<>(index < 0 ? "" : headings.get(index));
        column.setSortable(false);
        column.setReorderable(false);
        column.setEditable(index >= 0);
        column.setCellValueFactory(cell -> grid.content()
                .map(content -> index < 0
                        ? content.map(now -> now.layout().title().apply(cell.getValue()))
                                .orElse("")
                        : grid.text(cell.getValue(), index)));
        if (index < 0) {
            column.getStyleClass().add("titles");
            column.setMinWidth(headings.size() > 1 ? 44 : 76);
            column.setMaxWidth(column.getMinWidth());
        } else {
            column.setCellFactory(unused -> new GridCell(grid, index, () -> firstKey));
        }
        return column;
    }

    private List<Integer> rows() {
        return table.getSelectionModel().getSelectedCells().stream()
                .map(cell -> cell.getRow())
                .toList();
    }

    private List<Integer> columns() {
        return table.getSelectionModel().getSelectedCells().stream()
                .map(cell -> Math.max(0, cell.getColumn() - 1))
                .toList();
    }

    private static int first(List<Integer> indices, int otherwise) {
        return indices.stream().min(Comparator.naturalOrder()).orElse(otherwise);
    }

    private void insert() {
        grid.insert(first(rows(), table.getItems().size()));
    }

    private void pressed(KeyEvent event) {
        if (event.getTarget() instanceof TextField) {
            return;
        }
        if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
            grid.paste(first(rows(), 0), first(columns(), 0), Parts.clipboard());
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            Parts.copy(grid.copy(rows(), columns()));
        } else if (event.getCode() == KeyCode.DELETE) {
            grid.delete(rows());
        } else if (event.getCode() == KeyCode.INSERT) {
            insert();
        } else {
            return;
        }
        event.consume();
    }

    private void typed(KeyEvent event) {
        if (!(event.getTarget() instanceof TextField)
                && !event.isShortcutDown()
                && event.getCharacter().matches("[-+.,\\d]")
                && !headings.isEmpty()) {
            int row = first(rows(), 0);
            TableColumn<Integer, ?> column = table.getColumns().get(first(columns(), 0) + 1);
            table.getSelectionModel().clearAndSelect(row, column);
            Parts.reveal(table, row);
            table.layout();
            firstKey = event.getCharacter();
            table.edit(row, column);
            firstKey = "";
            event.consume();
        }
    }
}
