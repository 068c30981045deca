package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/** The nodes or links at the clock's time, filtered and sorted. A row is only an index: cells are read when shown. */
final class SnapshotTable extends Adjustable {
    /** More rows are filtered and sorted in the background, while the old order stays in view. */
    static final int MOST_AT_ONCE = 5000;

    private final Table<?> table;
    private final ObservableValue<Situation> situation;
    private final ObjectProperty<List<Column>> columns = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Integer>> rows = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(Layout.OVERVIEW);
    private final Refresher<List<Integer>> refresher;
    private final ObjectProperty<LongestNames> longestNames;
    private ColumnChoices.Range range;

    /** Those with the most characters, by which the columns of names are measured. */
    record LongestNames(String node, String link) {
        static LongestNames of(Model model) {
            return new LongestNames(longest(model.nodes()), longest(model.links()));
        }

        private static String longest(Elements<?> elements) {
            String longest = "";
            for (Element element : elements) {
                longest = element.id().length() > longest.length() ? element.id() : longest;
            }
            return longest;
        }
    }

    SnapshotTable(Table<?> table, ObservableValue<Situation> situation, ColumnChoices choices, Jobs jobs) {
        super(choices);
        this.table = table;
        this.situation = situation;
        refresher = new Refresher<>(jobs, rows::set);
        range = rangeOf(table, Layout.OVERVIEW, situation.getValue());
        longestNames =
                new SimpleObjectProperty<>(LongestNames.of(situation.getValue().model()));
        situation.subscribe(this::follow);
        layout.subscribe((before, now) -> renew());
        update();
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

    /** Whether the rows are still to follow a change. */
    ObservableValue<Boolean> busy() {
        return refresher.busy();
    }

    ObservableValue<List<Column>> columns() {
        return columns;
    }

    ObservableValue<List<Integer>> rows() {
        return rows;
    }

    ObservableValue<LongestNames> longestNames() {
        return longestNames;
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

    /** These rows as they are now, whatever happens to the table afterwards. */
    Printable.Table printable(List<Integer> chosen) {
        Situation now = situation.getValue();
        List<Column> shown = columns.get();
        return new Printable.Table(
                layout.get() == Layout.OVERVIEW
                        ? Messages.get("tables." + name())
                        : layout.get().title(),
                caption(layout.get() == Layout.OVERVIEW && now.results().isPresent() ? TimeOfDay.withDay(now) : ""),
                Column.headings(shown),
                chosen.size(),
                index -> Column.cells(shown, now, chosen.get(index)));
    }

    String name() {
        return table.equals(Table.NODES) ? "nodes" : "links";
    }

    @Override
    ColumnChoices.Range range() {
        return range;
    }

    @Override
    void update() {
        Situation now = situation.getValue();
        List<Column> shown = chosenColumns();
        Filter.Condition condition = condition();
        Layout kind = layout.get();
        Optional<RowOrder> by = order();
        Supplier<List<Integer>> work = () -> {
            Elements<?> elements = now.model().all(table);
            List<Integer> passing = IntStream.range(0, elements.size())
                    .filter(row -> kind.includes(elements.get(row)) && condition.holds(now, row))
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
            by.ifPresent(sorting -> sorting.among(shown)
                    .ifPresent(
                            column -> passing.sort(sorting.comparator(row -> column.cell(now, row), elements.size()))));
            return passing;
        };
        if (size() <= MOST_AT_ONCE || (filter().get().isBlank() && by.isEmpty())) {
            refresher.discard();
            rows.set(work.get());
        } else {
            refresher.request(work);
        }
        columns.set(shown);
    }

    /** Cells follow the clock by themselves, so mostly a tick leaves nothing to do. */
    private void follow(Situation before, Situation now) {
        if (!now.sharesDataWith(before)) {
            longestNames.set(LongestNames.of(now.model()));
            renew();
        } else if (!filter().get().isBlank()
                || order().flatMap(by -> by.among(columns.get()))
                        .filter(Column::followsClock)
                        .isPresent()) {
            update();
        }
    }

    /** For other data or another layout. Rows that are no longer there cannot wait for the background. */
    private void renew() {
        Elements<?> elements = situation.getValue().model().all(table);
        range = rangeOf(table, layout.get(), situation.getValue());
        refresher.discard();
        Predicate<Integer> stays = row -> row < elements.size() && layout.get().includes(elements.get(row));
        if (size() > MOST_AT_ONCE && !rows.get().stream().allMatch(stays)) {
            rows.set(rows.get().stream().filter(stays).toList());
        }
        update();
    }

    private static ColumnChoices.Range rangeOf(Table<?> table, Layout layout, Situation now) {
        List<Column> standard = layout.columns(table, now);
        return new ColumnChoices.Range(
                table.key() + "." + layout.key(),
                layout == Layout.OVERVIEW ? layout.offered(table, now) : standard,
                standard);
    }
}
