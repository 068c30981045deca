package org.waterloop.desktop.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;
import org.waterloop.workspace.Workspace;
import org.waterloop.workspace.settings.Settings;

class ResultTablesTest extends StreetFixture {
    /** The pump's curve gives 30 m at 36 m³/h, which is what the nodes ask for at hour 0. At hour 1 they ask for 46. */
    private static final String PUMPED = """
            [JUNCTIONS]
            a 0
            b 0
            c 0 6
            [RESERVOIRS]
            R 0
            [DEMANDS]
            b 10 double
            b 20
            [PIPES]
            p1 a b 1000 200 130
            p2 b c 100 100 130
            [PUMPS]
            pump R a HEAD curve
            [CURVES]
            curve 36 30
            [PATTERNS]
            double 1 2
            [ENERGY]
            GLOBAL EFFICIENCY 75
            [TIMES]
            DURATION 2:00
            [OPTIONS]
            UNITS CMH
            [END]
            """;

    @Test
    void theNodeTableSplitsTheDemandByCategory() throws IOException {
        openAndCalculate(PUMPED);
        SnapshotTable nodes = snapshot(Table.NODES);

        clock.set(Duration.ofHours(1));

        assertThat(column(all(nodes), "Category 1 (m³/h)")).containsExactly("0.00", "20.00", "6.00", "");
        assertThat(column(all(nodes), "Category 2 (m³/h)")).containsExactly("0.00", "20.00", "0.00", "");
        assertThat(column(all(nodes), "Demand entered (m³/h)")).containsExactly("0.00", "40.00", "6.00", "");
        assertThat(all(nodes).caption()).contains("01:00");
    }

    @Test
    void thePipeTableHasTravelTimeAndPumpPower() throws IOException {
        openAndCalculate(PUMPED);
        Printable.Table links = all(snapshot(Table.LINKS));

        // 31.42 m³ at 36 m³/h and 0.785 m³ at 6 m³/h; 9.81 × 0.01 m³/s × 30 m / 0.75.
        assertThat(column(links, "Travel time (h)")).containsExactly("0.87", "0.13", "");
        assertThat(column(links, "Pump power (kW)")).containsExactly("", "", "3.92");
    }

    @Test
    void chosenColumnsSurviveARestartUntilTheDefaultIsRestored() {
        calculate();
        SnapshotTable links = snapshot(Table.LINKS);
        List<String> standard = keys(links);

        links.chooseColumns(links.range().offered().stream()
                .filter(column -> column.key().equals("headloss"))
                .toList());
        jobs.finish();
        assertThat(keys(snapshot(Table.LINKS))).containsExactly("name", "headloss");

        links.filter().set("length = 300");
        assertThat(column(all(links), "Name")).containsExactly("p2");

        links.restoreDefault();
        jobs.finish();
        assertThat(links.rows().getValue()).hasSize(3);
        assertThat(keys(snapshot(Table.LINKS))).isEqualTo(standard);
    }

    @Test
    void columnsAreReadFromSettingsOfVersionOne() throws IOException {
        Path stored = Files.writeString(file.resolveSibling("settings.json"), """
                {"version": 1, "values": {"columns.links.overview": ["-from", "-to", "+flow", "+unknown", "-name"]}}
                """);

        SnapshotTable links = new SnapshotTable(
                Table.LINKS, outcome.situation(), new ColumnChoices(new Settings(stored), jobs, dialogs), jobs);

        assertThat(keys(links)).containsExactly("name", "diameter", "length", "roughness", "status");
    }

    @Test
    void aTimeSeriesFollowsTheSelectionAndCanBeFilteredAndSorted() throws IOException {
        openAndCalculate(PUMPED);
        SeriesTable series = new SeriesTable(outcome.situation(), selection, choices(), jobs);
        series.setOpen(true);

        selection.set(List.of(ElementId.node("b")));
        assertThat(column(listed(series), "Category 1 (m³/h)")).containsExactly("10.00", "20.00", "10.00");

        selection.set(List.of(ElementId.link("pump")));
        series.filter().set("hour >= 1");
        series.sortBy(Optional.of(new RowOrder("flow", true)));
        assertThat(column(listed(series), "Flow (m³/h)")).containsExactly("36.00", "46.00");
        assertThat(column(listed(series), "Hour (h)")).containsExactly("2.00", "1.00");
    }

    @Test
    void demandIsAddedUpForTheSelectedJunctionsAtTheClocksTime() throws IOException {
        openAndCalculate(PUMPED);
        DemandSummary summary = new DemandSummary(outcome.situation(), selection, choices(), jobs);
        summary.setOpen(true);

        selection.set(List.of(ElementId.node("c"), ElementId.node("R"), ElementId.link("p1"), ElementId.node("b")));
        clock.set(Duration.ofHours(1));
        summary.sortBy(Optional.of(new RowOrder("demand", false)));

        assertThat(column(listed(summary), "Name")).containsExactly("b", "c", "Total");
        assertThat(column(listed(summary), "Category 1 (m³/h)")).containsExactly("20.00", "6.00", "26.00");
        assertThat(column(listed(summary), "Supplied (%)")).containsExactly("100", "100", "100");
        assertThat(DemandSummary.headline(summary.listing().getValue())).isEqualTo("Total 46.00 m³/h");
    }

    @Test
    void theTotalShareSuppliedIsWeighedByDemand() throws IOException {
        openAndCalculate(PUMPED.replace("100 100 130", "100 100 130 0 CLOSED"));
        DemandSummary summary = new DemandSummary(outcome.situation(), selection, choices(), jobs);
        selection.set(List.of(ElementId.node("b"), ElementId.node("c")));

        summary.setOpen(true);

        assertThat(column(listed(summary), "Supplied (%)")).containsExactly("100", "0", "83");
    }

    @Test
    void aLargeTableIsFilteredInTheBackgroundAndNeverShowsRowsOfAnotherModel() throws IOException {
        open(IntStream.rangeClosed(0, SnapshotTable.MOST_AT_ONCE)
                .mapToObj(number -> "n" + number + " " + number + "\n")
                .collect(Collectors.joining("", "[JUNCTIONS]\n", "[OPTIONS]\nUNITS CMH\n[END]\n")));
        SnapshotTable nodes = snapshot(Table.NODES);

        nodes.filter().set("ground > 10");
        nodes.filter().set("ground > 4998");
        assertThat(nodes.rows().getValue()).hasSize(5001);
        jobs.finish();
        assertThat(column(all(nodes), "Name")).containsExactly("n4999", "n5000");

        nodes.filter().set("ground > 20");
        open(STREET);
        jobs.finish();
        assertThat(column(all(nodes), "Name")).containsExactly("n10", "R");
    }

    private void open(String text) throws IOException {
        project.switchTo(
                Workspace.open(Files.writeString(Files.createTempFile(file.getParent(), "model", ".inp"), text), home));
    }

    private void openAndCalculate(String text) throws IOException {
        open(text);
        calculate();
    }

    private ColumnChoices choices() {
        return new ColumnChoices(home.settings(), jobs, dialogs);
    }

    private SnapshotTable snapshot(Table<?> table) {
        return new SnapshotTable(table, outcome.situation(), choices(), jobs);
    }

    private Printable.Table listed(ListingTable table) {
        jobs.finish();
        return table.listing().getValue().printable();
    }

    private static Printable.Table all(SnapshotTable table) {
        return table.printable(table.rows().getValue());
    }

    private static List<String> keys(SnapshotTable table) {
        return table.columns().getValue().stream().map(Column::key).toList();
    }

    private static List<String> column(Printable.Table table, String heading) {
        List<String> headings = table.headings().stream().map(Heading::text).toList();
        assertThat(headings).contains(heading);
        return IntStream.range(0, table.rowCount())
                .mapToObj(row ->
                        table.row().apply(row).get(headings.indexOf(heading)).written(Numerals.ofUser()))
                .toList();
    }
}
