package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/** The nodes or links at the clock's time, filtered and sorted. A row is only an index: cells are read when shown. */
final class SnapshotTable {
    private final Table<?> table;
    private final ObservableValue<Situation> situation;
    private final StringProperty filter = new SimpleStringProperty("");
    private final StringProperty filterRefusal = new SimpleStringProperty("");
    private final ObjectProperty<List<Column>> columns = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Integer>> rows = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(Layout.OVERVIEW);
    private Optional<RowOrder> order = Optional.empty();

    SnapshotTable(Table<?> table, ObservableValue<Situation> situation) {
        this.table = table;
        this.situation = situation;
        situation.subscribe(now -> update());
        filter.subscribe(this::update);
        layout.subscribe((before, now) -> update());
    }

    Table<?> table() {
        return table;
    }

    ObservableValue<Situation> situation() {
        return situation;
    }

    ObjectProperty<Layout> layout() {
        return layout;
    }

    StringProperty filter() {
        return filter;
    }

    /** Why the filter is not applied; empty if it is. */
    ObservableValue<String> filterRefusal() {
        return filterRefusal;
    }

    ObservableValue<List<Column>> columns() {
        return columns;
    }

    ObservableValue<List<Integer>> rows() {
        return rows;
    }

    Optional<RowOrder> order() {
        return order;
    }

    void sortBy(Optional<RowOrder> wanted) {
        if (!wanted.equals(order)) {
            order = wanted;
            update();
        }
    }

    int size() {
        return situation.getValue().model().all(table).size();
    }

    ElementId elementAt(int row) {
        return new ElementId(
                table, situation.getValue().model().all(table).get(row).id());
    }

    /** Empty for a row that has left the model, which a view may still hold for a moment. */
    String text(Column column, int row) {
        return row < size() ? column.text(situation.getValue(), row) : "";
    }

    /** The headings and these rows with tabs between the cells, as a spreadsheet takes them. */
    String asText(List<Integer> chosen) {
        StringBuilder text = new StringBuilder(
                columns.get().stream().map(Column::heading).collect(Collectors.joining("\t", "", "\n")));
        for (int row : chosen) {
            text.append(columns.get().stream()
                    .map(column -> column instanceof Column.Numeric ? text(column, row) : inert(text(column, row)))
                    .collect(Collectors.joining("\t", "", "\n")));
        }
        return text.toString();
    }

    /** A name must not turn into a formula, or into two cells. */
    static String inert(String name) {
        return (name.matches("(?s)\\s*[=+\\-@\"].*") ? "'" : "") + name.replaceAll("[\t\r\n]", " ");
    }

    private void update() {
        Situation now = situation.getValue();
        List<Column> wanted = layout.get().columns(table, now);
        Elements<?> elements = now.model().all(table);
        Filter.Condition condition = condition(wanted);
        List<Integer> shown = IntStream.range(0, size())
                .filter(row -> layout.get().includes(elements.get(row)) && condition.holds(now, row))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        order.ifPresent(by -> wanted.stream()
                .filter(column -> column.key().equals(by.columnKey()))
                .findFirst()
                .ifPresent(column -> shown.sort(by.comparator(column, now, size()))));
        rows.set(shown);
        columns.set(wanted);
    }

    private Filter.Condition condition(List<Column> known) {
        try {
            Filter.Condition condition = Filter.parse(filter.get(), known);
            filterRefusal.set("");
            return condition;
        } catch (ProblemException refused) {
            filterRefusal.set(refused.problems().get(0).message().text());
            return (now, row) -> true;
        }
    }
}
