package org.waterloop.workspace.query;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Dimension;
import org.waterloop.model.Elements;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Account;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Quantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;

/** The tables of a run. {@code select *} gives the columns of the CSV files; the other quantities are there by name. */
final class ResultTables {

    private static final List<String> NODES_CSV =
            List.of("time_s", "id", "head", "pressure", "demand_entered", "demand", "quality");
    private static final List<String> LINKS_CSV =
            List.of("time_s", "id", "flow", "velocity", "headloss", "status", "gradient", "quality");

    @FunctionalInterface
    private interface Reader {
        Object read(Snapshot snapshot, int position, Units units);
    }

    private record Reading(QueryColumn column, Reader reader) {}

    private ResultTables() {}

    static List<QueryTable> all() {
        Reading status = new Reading(
                QueryColumn.of("status", QueryColumn.Type.TEXT),
                (snapshot, link, units) -> snapshot.state(link) == LinkState.ACTIVE
                        ? "active"
                        : snapshot.state(link).isOpen() ? "open" : "closed");
        return List.of(
                throughTime("node_results", Table.NODES, NODES_CSV, of(NodeQuantity.values())),
                throughTime(
                        "link_results",
                        Table.LINKS,
                        LINKS_CSV,
                        Stream.concat(of(LinkQuantity.values()), Stream.of(status))),
                pumping(),
                pumpingThroughTime());
    }

    private static Stream<Reading> of(Quantity[] quantities) {
        return Arrays.stream(quantities)
                .map(quantity -> new Reading(
                        new QueryColumn(
                                quantity.key(),
                                QueryColumn.Type.NUMBER,
                                quantity.dimension(),
                                quantity.label(),
                                null,
                                true),
                        (snapshot, position, units) ->
                                units.fromModel(quantity.dimension(), quantity.read(snapshot, position))));
    }

    private static QueryTable throughTime(String name, Table<?> table, List<String> inCsv, Stream<Reading> values) {
        Stream<Reading> keys = Stream.of(
                new Reading(
                        QueryColumn.of("time_s", QueryColumn.Type.WHOLE),
                        (snapshot, position, units) -> snapshot.time().toSeconds()),
                new Reading(
                        QueryColumn.naming("id", table),
                        (snapshot, position, units) ->
                                snapshot.model().all(table).get(position).id()),
                new Reading(
                        QueryColumn.number("time_h", Dimension.TIME),
                        (snapshot, position, units) -> Times.hours(snapshot.time())));
        List<Reading> readings = Stream.concat(keys, values)
                .sorted(Comparator.comparingInt(
                        reading -> Math.floorMod(inCsv.indexOf(reading.column().name()), inCsv.size() + 1)))
                .toList();
        List<QueryColumn> columns = readings.stream()
                .map(Reading::column)
                .map(column -> inCsv.contains(column.name()) ? column : column.byNameOnly())
                .toList();
        return new QueryTable(name, QueryTable.Source.PERIODS, columns, (data, units) -> {
            Results results = data.results();
            Elements<?> elements = results.model().all(table);
            return new Cells() {
                @Override
                public int rowCount() {
                    return elements.size();
                }

                @Override
                public int periodCount() {
                    return results.periodCount();
                }

                @Override
                public Object at(int period, int row, int column) {
                    return readings.get(column).reader().read(results.snapshot(period), row, units);
                }
            };
        });
    }

    private static QueryTable pumping() {
        return new ListTable<Account>()
                .text("id", Account::name)
                .text("kind", Account::kind)
                .number("hours", Dimension.TIME, account -> account.total().runningSeconds())
                .number("volume", Dimension.VOLUME, account -> account.total().volume())
                .number(
                        "peak_power",
                        Dimension.ELECTRIC_POWER,
                        account -> account.total().peakPower())
                .number(
                        "energy_kwh",
                        Dimension.NONE,
                        account -> Unit.KILOWATT_HOUR.fromModel(account.total().electricEnergy()))
                .number("cost", Dimension.NONE, account -> account.total().cost())
                .number(
                        "cost_per_m3",
                        Dimension.NONE,
                        account -> account.total().costPerVolume())
                .ofTotals("pumping", results -> results.energy().accounts());
    }

    private static QueryTable pumpingThroughTime() {
        record Line(Account account, Account.Entry entry) {}
        return new ListTable<Line>()
                .whole("time_s", line -> line.entry().time().toSeconds())
                .text("id", line -> line.account().name())
                .text("kind", line -> line.account().kind())
                .number("flow", Dimension.FLOW, line -> line.entry().flow())
                .number("power", Dimension.ELECTRIC_POWER, line -> line.entry().electricPower())
                .number("efficiency", Dimension.SHARE, line -> line.entry().efficiency())
                .number("cost_per_m3", Dimension.NONE, line -> line.entry().costPerVolume())
                .number(
                        "cost_so_far",
                        Dimension.NONE,
                        line -> line.entry().soFar().cost())
                .ofTotals(
                        "pumping_results",
                        results -> results.energy().accounts().stream()
                                .flatMap(account -> account.entries().stream().map(entry -> new Line(account, entry)))
                                .toList());
    }
}
