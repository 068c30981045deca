package org.waterloop.desktop.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Cell;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Table;
import org.waterloop.simulation.NodeQuantity;

/** The demand of the selected nodes at the clock's time, with its total. Tanks and fixed heads have no demand. */
final class DemandSummary extends ListingTable {
    private static final Measure ENTERED = Measures.of(NodeQuantity.DEMAND_ENTERED);
    private static final List<String> KEYS = Stream.of(
                    NodeQuantity.DEMAND_ENTERED, NodeQuantity.DEMAND, NodeQuantity.SHARE_SUPPLIED)
            .map(NodeQuantity::key)
            .toList();

    private final ObservableValue<Situation> situation;
    private final Selection selection;
    private ColumnChoices.@Nullable Range range;

    DemandSummary(ObservableValue<Situation> situation, Selection selection, ColumnChoices choices, Jobs jobs) {
        super(choices, jobs);
        this.situation = situation;
        this.selection = selection;
        selection.elements().subscribe((before, now) -> update());
        situation.subscribe((before, now) -> {
            if (!now.sharesDataWith(before)) {
                range = null;
            }
            update();
        });
    }

    @Override
    ColumnChoices.Range range() {
        if (range == null) {
            range = new ColumnChoices.Range(
                    "demand",
                    ofDemand(Columns.offered(Table.NODES, situation.getValue())),
                    ofDemand(Columns.of(Table.NODES, situation.getValue())));
        }
        return range;
    }

    private static List<Column> ofDemand(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.isName() || column instanceof Column.Category || KEYS.contains(column.key()))
                .toList();
    }

    @Override
    Optional<Supplier<Listing>> work() {
        Situation now = situation.getValue();
        Set<ElementId> selected = selection.elements().getValue();
        if (now.wholeResults().isEmpty()) {
            return Optional.empty();
        }
        List<Column> columns = chosenColumns();
        Filter.Condition condition = condition();
        String caption = caption(TimeOfDay.withDay(now));
        return Optional.of(() -> {
            int[] junctions = selected.stream()
                    .filter(element -> element.table().equals(Table.NODES))
                    .mapToInt(element -> now.model().nodes().position(element.name()))
                    .filter(row -> row >= 0 && now.model().nodes().get(row) instanceof Junction)
                    .toArray();
            int[] rows = Arrays.stream(junctions)
                    .filter(row -> condition.holds(now, row))
                    .toArray();
            List<Listing.Line> lines = Arrays.stream(rows)
                    .mapToObj(row -> new Listing.Line(row, Column.cells(columns, now, row)))
                    .toList();
            List<Cell> totals =
                    columns.stream().map(column -> total(column, now, rows)).toList();
            return new Listing(
                    Messages.get("tables.demandOfSelection"),
                    caption,
                    columns,
                    lines,
                    junctions.length,
                    rows.length == 0 ? Optional.empty() : Optional.of(new Listing.Line(Listing.Line.TOTAL, totals)));
        });
    }

    /** Shares are weighed by what was entered. */
    private static Cell total(Column column, Situation now, int[] rows) {
        if (!(column instanceof Column.Quantitative numbers)) {
            return Cell.text(Messages.get("tables.total"));
        }
        double total = column.key().equals(NodeQuantity.SHARE_SUPPLIED.key())
                ? sum(rows, row -> numbers.value(now, row) * ENTERED.read(now, row))
                        / sum(rows, row -> ENTERED.read(now, row))
                : sum(rows, row -> numbers.value(now, row));
        return Cell.number(total, numbers.decimals());
    }

    private static double sum(int[] rows, IntToDoubleFunction value) {
        return Arrays.stream(rows).mapToDouble(value).filter(Double::isFinite).sum();
    }

    /** Such as "Total 260.60 m³/h", for where the last line is out of view. */
    static String headline(Listing listing) {
        int place = listing.columns().stream().map(Column::key).toList().indexOf(NodeQuantity.DEMAND.key());
        return listing.total()
                .filter(total -> place >= 0)
                .map(total -> Messages.get(
                        "tables.totalDemand",
                        total.cells().get(place).written(Numerals.ofUser()),
                        unitOf(listing.columns().get(place))))
                .orElse("");
    }

    private static String unitOf(Column column) {
        return column.heading()
                .substring(column.label().length() + 2, column.heading().length() - 1);
    }
}
