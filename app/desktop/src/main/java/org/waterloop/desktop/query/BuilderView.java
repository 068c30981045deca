package org.waterloop.desktop.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.workspace.query.QueryColumn;
import org.waterloop.workspace.query.QueryPlan;
import org.waterloop.workspace.query.QueryTable;

/** Choices that write SQL into the editor as they are made. */
final class BuilderView extends VBox {
    private static final int USUAL_LIMIT = 100;

    private final Consumer<String> editor;
    private final ComboBox<QueryTable> table = QueryView.chooser("query-table", QueryTable::name);
    private final ComboBox<QueryPlan.When> when =
            QueryView.chooser("query-when", choice -> Messages.get("query.when." + choice));
    private final MenuButton columnMenu = new MenuButton();
    private final List<QueryColumn> columns = new ArrayList<>();
    private final List<FilterRow> filters = new ArrayList<>();
    private final VBox filterRows = new VBox(4);
    private final ComboBox<Optional<QueryColumn>> order = QueryView.chooser(
            "query-order", column -> column.map(QueryColumn::name).orElse("–"));
    private final CheckBox descending = new CheckBox(Messages.get("query.descending"));
    private final TextField limit = new TextField(String.valueOf(USUAL_LIMIT));

    BuilderView(Consumer<String> editor) {
        super(4);
        this.editor = editor;
        table.getItems()
                .setAll(QueryTable.all().stream()
                        .filter(each -> each.source() != QueryTable.Source.PERIODS)
                        .toList());
        table.setValue(table.getItems().get(0));
        when.getItems().setAll(QueryPlan.When.values());
        when.setValue(QueryPlan.When.AT_CLOCK);
        limit.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("[0-9]{0,9}") ? change : null));
        columnMenu.setMnemonicParsing(false);
        descending.setMinWidth(USE_PREF_SIZE);
        Hyperlink add = Widgets.link(Messages.get("query.addFilter"), () -> {
            filters.add(new FilterRow());
            filterRows.getChildren().setAll(filters);
        });
        add.setId("query-add-filter");
        getChildren()
                .addAll(
                        row("query.what", table),
                        row("query.columns", columnMenu),
                        row("query.when", when),
                        row("query.order", order, descending),
                        row("query.limit", limit),
                        filterRows,
                        add);
        table.valueProperty().subscribe(this::startWith);
        Stream.<ObservableValue<?>>of(
                        when.valueProperty(),
                        order.valueProperty(),
                        descending.selectedProperty(),
                        limit.textProperty())
                .forEach(choice -> choice.subscribe((before, now) -> write()));
    }

    private static HBox row(String key, Control control, Node... more) {
        HBox row = Widgets.styled(new HBox(Widgets.label(Messages.get(key), "query-label"), control), "query-row");
        row.getChildren().addAll(more);
        control.setMaxWidth(Double.MAX_VALUE);
        control.setPrefWidth(60);
        HBox.setHgrow(control, Priority.ALWAYS);
        return row;
    }

    private void startWith(QueryTable chosen) {
        List<QueryColumn> choices = QueryPlan.choicesFor(chosen);
        columns.clear();
        if (chosen.results().isPresent()) {
            choices.stream()
                    .filter(column -> column.name().matches("id|elevation|pressure|diameter|flow|velocity"))
                    .forEach(columns::add);
        }
        columnMenu.getItems().setAll(choices.stream().map(this::tick).toList());
        filters.clear();
        filterRows.getChildren().clear();
        order.getItems()
                .setAll(Stream.concat(
                                Stream.of(Optional.<QueryColumn>empty()),
                                choices.stream().map(Optional::of))
                        .toList());
        order.setValue(Optional.empty());
        when.setDisable(chosen.results().isEmpty());
        write();
    }

    private MenuItem tick(QueryColumn column) {
        CheckMenuItem item = new CheckMenuItem(column.name());
        item.setMnemonicParsing(false);
        item.setSelected(columns.contains(column));
        item.setOnAction(event -> {
            if (!columns.remove(column)) {
                columns.add(column);
            }
            write();
        });
        return item;
    }

    private void write() {
        columnMenu.setText(
                columns.isEmpty()
                        ? "*"
                        : columns.stream().map(QueryColumn::name).collect(Collectors.joining(", ")));
        editor.accept(new QueryPlan(
                        table.getValue(),
                        columns,
                        filters.stream().flatMap(row -> row.filter().stream()).toList(),
                        when.getValue(),
                        Objects.requireNonNullElse(order.getValue(), Optional.empty()),
                        descending.isSelected(),
                        Integer.parseInt("0" + limit.getText()))
                .sql());
    }

    private final class FilterRow extends HBox {
        private final ComboBox<QueryColumn> column = QueryView.chooser("query-filter-column", QueryColumn::name);
        private final ComboBox<QueryPlan.Test> test = QueryView.chooser("query-filter-test", choice -> switch (choice) {
            case CONTAINS, EMPTY -> Messages.get("query.test." + choice);
            default -> choice.sql();
        });
        private final TextField value = new TextField();

        FilterRow() {
            column.getItems().setAll(QueryPlan.choicesFor(table.getValue()));
            column.setValue(columns.stream()
                    .filter(QueryColumn::isNumeric)
                    .findFirst()
                    .orElse(column.getItems().get(0)));
            column.setPrefWidth(120);
            test.getItems().setAll(QueryPlan.Test.values());
            test.setValue(column.getValue().isNumeric() ? QueryPlan.Test.BELOW : QueryPlan.Test.EQUAL);
            test.setPrefWidth(84);
            value.setId("query-filter-value");
            value.setPrefWidth(70);
            Stream.<ObservableValue<?>>of(column.valueProperty(), test.valueProperty(), value.textProperty())
                    .forEach(choice -> choice.subscribe((before, now) -> write()));
            getStyleClass().add("query-row");
            getChildren()
                    .addAll(
                            column,
                            test,
                            value,
                            Widgets.iconLink(
                                    "query-filter-remove", MaterialDesignC.CLOSE, Messages.get("runs.delete"), () -> {
                                        filters.remove(this);
                                        filterRows.getChildren().remove(this);
                                        write();
                                    }));
        }

        /** Empty until it has a value. */
        Optional<QueryPlan.Filter> filter() {
            String typed = value.getText().strip();
            OptionalDouble number =
                    column.getValue().isNumeric() ? Numerals.ofUser().parse(typed) : OptionalDouble.empty();
            return typed.isEmpty() && test.getValue() != QueryPlan.Test.EMPTY
                    ? Optional.empty()
                    : Optional.of(new QueryPlan.Filter(
                            column.getValue(), test.getValue(), number.isPresent() ? number.getAsDouble() : typed));
        }
    }
}
