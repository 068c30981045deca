package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Attribute;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;

/** The results of the node or link that was selected last, with a line for each period. */
final class SeriesTable extends ListingTable {
    private final ObservableValue<Situation> situation;
    private Optional<ElementId> subject;

    SeriesTable(ObservableValue<Situation> situation, Selection selection, ColumnChoices choices, Jobs jobs) {
        super(choices, jobs);
        this.situation = situation;
        subject = selection.lead();
        selection.elements().subscribe((before, now) -> {
            // A click beside the network should not empty the table.
            if (!now.isEmpty()) {
                subject = selection.lead();
                update();
            }
        });
        situation.subscribe((before, now) -> {
            if (!now.sharesDataWith(before)) {
                update();
            }
        });
    }

    @Override
    ColumnChoices.Range range() {
        Situation now = situation.getValue();
        Table<?> table = subject.<Table<?>>map(ElementId::table).orElse(Table.NODES);
        boolean pump = subject.flatMap(now.model()::find)
                .filter(Pump.class::isInstance)
                .isPresent();
        List<Column> offered = throughTime(Columns.offered(table, now));
        boolean junction = subject.flatMap(now.model()::find)
                .filter(Junction.class::isInstance)
                .isPresent();
        List<Column> standard = throughTime(Columns.of(table, now)).stream()
                .filter(column -> junction || !isOfUsers(column))
                .toList();
        if (table.equals(Table.LINKS)) {
            standard = offered.stream()
                    .filter(column -> !(column instanceof Column.Numeric numeric)
                            || suitsLink(numeric.measure().attribute(), pump))
                    .toList();
        }
        return new ColumnChoices.Range("series." + (pump ? "pump" : table.key()), offered, standard);
    }

    /** Such a column stays empty for a tank or a fixed head. */
    private static boolean isOfUsers(Column column) {
        return column instanceof Column.Category
                || List.of(NodeQuantity.DEMAND_ENTERED.key(), NodeQuantity.SHARE_SUPPLIED.key())
                        .contains(column.key());
    }

    private static boolean suitsLink(Attribute attribute, boolean pump) {
        return switch ((LinkQuantity) attribute) {
            case FLOW, HEAD_LOSS, QUALITY -> true;
            case VELOCITY, GRADIENT, TRAVEL_TIME -> !pump;
            case POWER -> pump;
            case FRICTION_FACTOR, REACTION_RATE -> false;
        };
    }

    private static List<Column> throughTime(List<Column> columns) {
        return Stream.concat(
                        Stream.of(Column.Textual.TIME, new Column.Hour()),
                        columns.stream().filter(Column::followsClock))
                .toList();
    }

    @Override
    Optional<Supplier<Listing>> work() {
        Situation now = situation.getValue();
        ElementId element = subject.orElse(null);
        if (element == null
                || now.results().isEmpty()
                || now.model().find(element).isEmpty()) {
            return Optional.empty();
        }
        int row = now.model().all(element.table()).position(element.name());
        List<Column> columns = chosenColumns();
        Filter.Condition condition = condition();
        String title = Messages.get("tables.seriesOf", element.name());
        String caption = caption(Terms.kind(now.model().all(element.table()).get(row)));
        return Optional.of(() -> {
            List<Listing.Line> lines = new ArrayList<>();
            for (int period = 0; period < now.periodCount(); period++) {
                Situation then = now.atPeriod(period);
                if (condition.holds(then, row)) {
                    lines.add(new Listing.Line(period, Column.cells(columns, then, row)));
                }
            }
            return new Listing(title, caption, columns, lines, now.periodCount(), Optional.empty());
        });
    }
}
