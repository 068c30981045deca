package org.waterloop.desktop.study;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.TaskJobs;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.ColumnFit;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Wrapping;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;

/** A result table on screen, which sorts, selects, prints and copies. Its items are the numbers of the rows. */
public final class ResultTableView extends TableView<Integer> {
    /** So many rows are all measured for the width of a column, and ever fewer after them. */
    private static final int SAMPLE = 40;

    /** More rows are sorted in the background, while the old order stays in view. */
    private static final int MOST_AT_ONCE = 5000;

    private final Selection selection;
    private final Jobs sorter = new TaskJobs(failure -> {});
    private Runnable dropSorting = () -> {};
    private final ObservableValue<Model> model;
    private ResultTable<?> table = ResultTable.NONE;
    /** Sorting waits until the values have stopped changing. */
    private final PauseTransition settled = new PauseTransition(javafx.util.Duration.millis(400));

    /** While rows or the selection are being set from here, neither answers the other. */
    private boolean busy;

    /** The columns were made as narrow as they can be, after which their widths are the user's. */
    private final ColumnFit columnFit = new ColumnFit(this);

    /** The caption goes below the table's title on paper. */
    public ResultTableView(
            ObservableValue<ResultTable<?>> shown,
            Supplier<String> caption,
            Selection selection,
            ObservableValue<Model> model) {
        this.selection = selection;
        this.model = model;
        Theme.style(this, "tables");
        setFixedCellSize(25);
        setPlaceholder(Widgets.label(Messages.get("study.noRows"), "muted"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setSortPolicy(view -> true);
        comparatorProperty().subscribe((before, now) -> Platform.runLater(this::order));
        settled.setOnFinished(event -> reorder());
        shown.subscribe(this::show);
        widthProperty().subscribe((before, now) -> columnFit.apply());
        getSelectionModel().getSelectedItems().subscribe(this::choose);
        selection.elements().subscribe((before, now) -> follow(now));
        setRowFactory(view -> row());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                reveal();
            }
        });
        Offer.register(
                this,
                () -> table.printable(caption.get(), getItems()),
                () -> table.printable(caption.get(), chosen().size() > 1 ? chosen() : getItems()));
    }

    private TableRow<Integer> row() {
        TableRow<Integer> row = new TableRow<>();
        row.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && !row.isEmpty()) {
                if (event.getClickCount() == 2) {
                    reveal();
                } else {
                    // A row that followed the map was never chosen, and a click on it changes no selection.
                    choose();
                }
            }
        });
        return row;
    }

    private List<Integer> chosen() {
        return getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .toList();
    }

    private void quietly(Runnable change) {
        if (!busy) {
            busy = true;
            try {
                change.run();
            } finally {
                busy = false;
            }
        }
    }

    private void choose() {
        if (!busy && !chosen().isEmpty()) {
            quietly(() -> table.choose(chosen(), selection, model.getValue()));
        }
    }

    private void reveal() {
        quietly(() -> {
            table.choose(chosen(), selection, model.getValue());
            Set<ElementId> all = selection.elements().getValue();
            selection.lead().ifPresent(selection::reveal);
            selection.set(all);
        });
    }

    private void follow(Set<ElementId> selected) {
        quietly(() -> {
            getSelectionModel().clearSelection();
            if (selected.size() != 1) {
                return;
            }
            table.lineOf(selected.iterator().next(), getItems()).ifPresent(line -> {
                getSelectionModel().select(line);
                if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                    flow.scrollTo(line);
                }
            });
        });
    }

    /** The same rows with other values, as when time passes, keep their order, their selection and their place. */
    @SuppressWarnings(
            "ReferenceEquality") // Comparing the rows one by one would cost each frame as much as showing them.
    private boolean hasSameRows(ResultTable<?> next) {
        return next.rows() == table.rows() && headings(next).equals(headings(table));
    }

    private static List<Heading> headings(ResultTable<?> table) {
        return table.columns().stream().map(ResultColumn::heading).toList();
    }

    private void renew(ResultTable<?> next) {
        table = next;
        refresh();
        if (!getSortOrder().isEmpty()) {
            settled.playFromStart();
        }
    }

    private void show(ResultTable<?> next) {
        if (hasSameRows(next)) {
            renew(next);
            return;
        }
        dropSorting.run();
        boolean wasBusy = busy;
        busy = true;
        getSelectionModel().clearSelection();
        getItems().clear();
        if (!getSortOrder().isEmpty() && headings(next).equals(headings(table))) {
            // Other rows under the same headings, as after a filter, stay in the order that the user chose.
            table = next;
            busy = wasBusy;
            order();
            return;
        }
        getSortOrder().clear();
        table = next;
        columnFit.release();
        getColumns()
                .setAll(IntStream.range(0, next.columns().size())
                        .mapToObj(place -> column(place))
                        .toList());
        getItems().setAll(IntStream.range(0, next.rows().size()).boxed().toList());
        scrollTo(0);
        columnFit.apply();
        busy = wasBusy;
    }

    private void whenOrdered(Consumer<List<Integer>> then) {
        dropSorting.run();
        ResultTable<?> sorted = table;
        if (getSortOrder().isEmpty()) {
            then.accept(IntStream.range(0, sorted.rows().size()).boxed().toList());
            return;
        }
        int column = getColumns().indexOf(getSortOrder().get(0));
        boolean ascending = getSortOrder().get(0).getSortType() == TableColumn.SortType.ASCENDING;
        if (sorted.rows().size() <= MOST_AT_ONCE) {
            then.accept(sorted.sorted(column, ascending));
            return;
        }
        dropSorting = sorter.start(
                new Job<>("", Job.Kind.QUIET, progress -> sorted.sorted(column, ascending), then, failure -> {
                    if (!(failure instanceof CancellationException)) {
                        throw new IllegalStateException(failure);
                    }
                }));
    }

    private void reorder() {
        whenOrdered(rows -> {
            if (!rows.equals(getItems())) {
                put(rows);
                follow(selection.elements().getValue());
            }
        });
    }

    private void order() {
        whenOrdered(rows -> {
            put(rows);
            scrollTo(0);
        });
    }

    private void put(List<Integer> rows) {
        boolean wasBusy = busy;
        busy = true;
        getSelectionModel().clearSelection();
        getItems().setAll(rows);
        busy = wasBusy;
    }

    private TableColumn<Integer, String> column(int place) {
        Heading heading = table.columns().get(place).heading();
        Numerals numerals = Numerals.ofUser();
        TableColumn<Integer, String> column = new TableColumn<>(heading.text());
        column.setCellValueFactory(line ->
                new SimpleStringProperty(table.cell(line.getValue(), place).onOneLine(numerals)));
        column.setReorderable(false);
        // The comparator stays equal when only the direction turns.
        column.sortTypeProperty().subscribe((before, now) -> Platform.runLater(this::order));
        column.getStyleClass().add(heading.alignedRight() ? "numbers" : "words");
        double cells = Math.min(
                260,
                IntStream.iterate(0, row -> row < table.rows().size(), row -> row + 1 + row / SAMPLE)
                        .mapToDouble(row ->
                                Lettering.BODY.width(table.cell(row, place).onOneLine(numerals)))
                        .max()
                        .orElse(0));
        column.setMinWidth(22 + Math.max(cells, 1.1 * Wrapping.widthOnTwoLines(Lettering.BODY, heading.text())));
        column.setPrefWidth(26 + Math.max(cells, 1.1 * Lettering.BODY.width(heading.text())));
        return column;
    }
}
