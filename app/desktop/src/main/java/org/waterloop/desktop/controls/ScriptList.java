package org.waterloop.desktop.controls;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Table;
import org.waterloop.model.rework.ControlSets;

/** The rows of a {@link Script} that pass a filter, each with a tick that switches it on or off. */
final class ScriptList<T> extends ListView<ScriptList.Row<T>> {
    private final Script<T> script;
    private final ObservableValue<String> filter;
    private boolean showing;
    private boolean choosing;

    record Row<T>(int index, Entry<T> entry) {}

    ScriptList(Script<T> script, ObservableValue<String> filter) {
        this.script = script;
        this.filter = filter;
        setFixedCellSize(25);
        setCellFactory(unused -> new RowCell());
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        getSelectionModel().getSelectedIndices().addListener((ListChangeListener<Integer>) change -> choose());
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        script.page().subscribe(page -> show(Set.copyOf(page.chosen())));
        filter.subscribe((before, now) -> refilter());
        script.setFilter().subscribe((before, now) -> refilter());
        script.desk().models().map(model -> model.all(Table.CONTROL_SETS)).subscribe((before, now) -> refresh());
    }

    private void refilter() {
        show(Set.of());
        // Nothing that is out of sight may be removed or changed.
        if (getSelectionModel().isEmpty()) {
            getSelectionModel().selectFirst();
        }
        choose();
    }

    private @Nullable String setOf(Row<T> row) {
        T item = row.entry().item();
        return item == null ? null : script.language().set(item);
    }

    private void choose() {
        if (!showing) {
            choosing = true;
            int lead = getSelectionModel().getSelectedIndex();
            script.choose(getSelectionModel().getSelectedIndices().stream()
                    .filter(place -> place >= 0)
                    .sorted(Comparator.comparing(place -> place == lead))
                    .map(place -> getItems().get(place).index())
                    .toList());
            choosing = false;
        }
    }

    /** Rows that are not applied, and the kept ones, show whatever the filter says. */
    private void show(Set<Integer> kept) {
        if (choosing) {
            return;
        }
        showing = true;
        Script.Page<T> page = script.page().getValue();
        List<String> words =
                List.of(filter.getValue().strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
        List<Row<T>> rows = IntStream.range(0, page.entries().size())
                .mapToObj(index -> new Row<>(index, page.entries().get(index)))
                .filter(row -> row.entry().isPending()
                        || kept.contains(row.index())
                        || (script.setFilter().get().passes(setOf(row))
                                && words.stream().allMatch(row.entry().typed().toLowerCase(Locale.ROOT)::contains)))
                .toList();
        getSelectionModel().clearSelection();
        Parts.update(getItems(), rows);
        Set<Integer> chosen = Set.copyOf(page.chosen());
        int[] places = IntStream.range(0, rows.size())
                .filter(place -> chosen.contains(rows.get(place).index()))
                .toArray();
        if (places.length > 0) {
            getSelectionModel().selectIndices(places[0], places);
            Parts.reveal(this, places[0]);
        }
        showing = false;
    }

    private void pressed(KeyEvent event) {
        Row<T> row = getSelectionModel().getSelectedItem();
        if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
            script.start(Parts.clipboard());
            script.apply();
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            Parts.copy(script.chosenText());
        } else if (event.isAltDown() && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
            script.move(event.getCode() == KeyCode.UP);
        } else if (event.getCode() == KeyCode.DELETE) {
            script.remove();
        } else if (event.getCode() == KeyCode.SPACE && row != null) {
            script.enable(row.index(), !isEnabled(row));
        } else {
            return;
        }
        event.consume();
    }

    private boolean isEnabled(Row<T> row) {
        T item = row.entry().item();
        return item != null && script.language().isEnabled(item);
    }

    private final class RowCell extends ListCell<Row<T>> {
        private final CheckBox tick = new CheckBox();
        private final Label number = Widgets.styled(new Label(), "muted", "number");
        private final Label text = Widgets.label("", "code");
        private final Label state = Widgets.label("", "state");
        private final HBox box = Parts.row(number, tick, text, Widgets.spring(), state);

        RowCell() {
            setPrefWidth(0);
            // The end of a rule says what it does.
            text.setTextOverrun(OverrunStyle.CENTER_WORD_ELLIPSIS);
            state.setMinWidth(USE_PREF_SIZE);
            tick.setFocusTraversable(false);
            tick.setTooltip(new Tooltip(Messages.get("controls.enabled")));
            tick.setOnAction(event -> script.enable(getItem().index(), tick.isSelected()));
        }

        @Override
        protected void updateItem(@Nullable Row<T> row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(empty ? null : box);
            if (row != null) {
                Entry<T> entry = row.entry();
                number.setText(entry.item() == null ? "" : Integer.toString(row.index() + 1));
                tick.setSelected(isEnabled(row));
                tick.setDisable(entry.isPending());
                text.setText(entry.summary());
                text.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("wrong"), !entry.errors().isEmpty());
                boolean setIsOn = ControlSets.isOn(script.desk().model(), setOf(row));
                text.pseudoClassStateChanged(PseudoClass.getPseudoClass("off"), !isEnabled(row) || !setIsOn);
                state.setText(
                        entry.isPending()
                                ? Messages.get("controls.notApplied")
                                : setIsOn ? "" : Messages.get("controls.setOff"));
                setAccessibleText(entry.summary());
            }
        }
    }
}
