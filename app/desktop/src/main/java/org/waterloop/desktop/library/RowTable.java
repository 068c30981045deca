package org.waterloop.desktop.library;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.text.Messages;

/** A table of an editor's rows, of which one is chosen. The editor says what it shows; the user can only choose and tick. */
public final class RowTable<R> extends TableView<R> {
    private boolean showing;

    /** The key names the text that shows while there are no rows. */
    public RowTable(String id, String emptyKey) {
        setId(id);
        getStyleClass().add("rows");
        setPlaceholder(Parts.placeholder(emptyKey));
        setFixedCellSize(27);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    }

    /** Hears of the index of each row that the user chooses. */
    public void onChoice(IntConsumer listener) {
        getSelectionModel().selectedIndexProperty().subscribe((before, index) -> {
            if (!showing && index.intValue() >= 0) {
                listener.accept(index.intValue());
            }
        });
    }

    public void onKey(String keys, Runnable action) {
        KeyCombination combination = KeyCombination.keyCombination(keys);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (combination.match(event)) {
                action.run();
                event.consume();
            }
        });
    }

    public void show(List<R> rows, int chosen) {
        showing = true;
        Parts.update(getItems(), rows);
        getSelectionModel().select(chosen);
        Parts.reveal(this, chosen);
        showing = false;
    }

    /** The width counts against those of the other columns. */
    public TableColumn<R, String> text(String key, double width, Function<R, String> text) {
        TableColumn<R, String> column = column(key, width);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        return column;
    }

    public TableColumn<R, String> number(String key, double width, Function<R, String> text) {
        TableColumn<R, String> column = text(key, width, text);
        column.getStyleClass().add("amount");
        return column;
    }

    /** A column that switches a row on or off, as Space does for the chosen one. */
    public void ticks(String key, Predicate<R> isOn, Consumer<R> toggle) {
        TableColumn<R, Boolean> column = column(key, 52);
        column.setMinWidth(52);
        column.setMaxWidth(52);
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(isOn.test(cell.getValue())));
        column.setCellFactory(unused -> new TickCell(toggle));
        onKey(
                "Space",
                () -> Optional.ofNullable(getSelectionModel().getSelectedItem()).ifPresent(toggle));
    }

    private <V> TableColumn<R, V> column(String key, double width) {
        TableColumn<R, V> column = new TableColumn<>(Messages.get(key));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        getColumns().add(column);
        return column;
    }

    private final class TickCell extends TableCell<R, Boolean> {
        private final CheckBox tick = new CheckBox();

        TickCell(Consumer<R> toggle) {
            tick.setFocusTraversable(false);
            tick.setOnAction(event -> {
                // Only the model moves the tick, so a refused step leaves it where it was.
                tick.setSelected(getItem());
                toggle.accept(getTableRow().getItem());
            });
        }

        @Override
        protected void updateItem(@Nullable Boolean on, boolean empty) {
            super.updateItem(on, empty);
            setGraphic(empty ? null : tick);
            tick.setSelected(Boolean.TRUE.equals(on));
        }
    }
}
