package org.waterloop.desktop.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.figures.chart.Graph;
import org.waterloop.figures.chart.GraphData;
import org.waterloop.figures.chart.Key;
import org.waterloop.figures.chart.Limits;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.printable.Cell;
import org.waterloop.formats.Formats;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Simulation;

class GraphsTest extends StreetFixture {
    private TimeSeries timeSeries() {
        TimeSeries series = new TimeSeries(outcome.situation(), selection, jobs, dialogs);
        series.graph().inSight().set(true);
        return series;
    }

    private Key key(GraphModel model) {
        jobs.finish();
        return model.graph(Palette.LIGHT).orElseThrow().key();
    }

    private static List<String> rows(Key key) {
        return key.rows().stream().map(row -> row.name() + " " + row.figures()).toList();
    }

    private static List<ElementId> nodes(String... names) {
        return Stream.of(names).map(ElementId::node).toList();
    }

    private static Situation calculated(Model model) {
        return Situation.of(model, Simulation.of(model).run(), Duration.ZERO);
    }

    private static Graph draw(Content content, Situation now, Limits across) {
        return ((Content.Plot) content).draw(new Content.Look(now, Palette.LIGHT, across, Limits.AUTOMATIC));
    }

    @Test
    void aTimeSeriesFollowsTheSelectionUntilItIsPinned() {
        GraphModel graph = timeSeries().graph();
        calculate();
        selection.set(nodes("n2", "n10"));
        assertThat(rows(key(graph))).containsExactly("n2 [45.00, 45.00]", "n10 [25.00, 25.00]");

        graph.pinned().set(true);
        selection.set(List.of(ElementId.link("p3")));
        assertThat(key(graph).rows()).hasSize(2);

        graph.pinned().set(false);
        assertThat(rows(key(graph))).containsExactly("p3 [0.00, 0.00]");
    }

    @Test
    void aGraphOutOfSightWaits() {
        GraphModel graph = timeSeries().graph();
        jobs.finish();
        graph.inSight().set(false);
        calculate();
        selection.set(nodes("n2"));
        jobs.finish();
        assertThat(graph.plot()).isEmpty();

        graph.inSight().set(true);
        assertThat(key(graph).rows()).hasSize(1);
    }

    @Test
    void measurementsStayWithTheirNodeAndQuantityAndABadFileChangesNothing() throws IOException {
        TimeSeries series = timeSeries();
        calculate();
        selection.set(nodes("n2"));
        jobs.finish();
        dialogs.file = Files.writeString(file.resolveSibling("N2.DAT"), "0.5 42\n1:30 49\n9 45\n");
        series.addMeasurements(Optional.empty());
        assertThat(key(series.graph()).notes().get(0).replace('\u00a0', ' '))
                .isEqualTo("Error at n2 (2 of 3 points): mean -0.50 m, RMS 3.54 m, largest -4.00 m");

        Files.writeString(dialogs.file, "1 x\n");
        series.addMeasurements(Optional.empty());
        assertThat(rows(key(series.graph()))).containsExactly("n2 [45.00, 45.00]", "N2.DAT [42.00, 49.00]");
        assertThat(dialogs.told).singleElement().asString().contains("N2.DAT:1");

        series.graph().up().set(new Limits(40, 50));
        series.show(Measures.of(NodeQuantity.HEAD));
        assertThat(rows(key(series.graph()))).containsExactly("n2 [50.00, 50.00]");
        assertThat(series.graph().up().get().isAutomatic()).isTrue();
    }

    @Test
    void beyondFiftyLinesEachElementStillHasItsExtremes() {
        Model.Builder builder = Model.builder().add(Reservoir.of("R", 100));
        List<ElementId> all = new ArrayList<>();
        for (int level = 0; level < 60; level++) {
            builder.add(Junction.of("n" + level, level, Demand.of(0)))
                    .add(Pipe.of("p" + level, "R", "n" + level, 10, 0.1, 0.001));
            all.add(ElementId.node("n" + level));
        }
        Situation now = calculated(builder.set(Options.FLOW_UNIT, FlowUnit.CMH).build());

        Graph graph = draw(SeriesPlot.of(now, Measures.PRESSURE, all, Map.of()), now, Limits.AUTOMATIC);

        assertThat(rows(graph.key())).hasSize(60).endsWith("n59 [41.00, 41.00]");
        List<Series> lines = graph.charts().get(0).series();
        assertThat(lines).hasSize(52);
        assertThat(lines.get(0).points().get(0).y()).isCloseTo(41, within(0.001));
        assertThat(lines.get(1).points().get(0).y()).isCloseTo(50, within(0.001));
    }

    @Test
    void theShareNotSuppliedIsOfTheHoursInView() {
        // n10 stands above the head of the supply and gets nothing; n2 gets all.
        Situation now = calculated(model().with(Junction.of("n10", 60, Demand.of(1.0 / 3600)))
                .with(Junction.of("n2", 5, Demand.of(3.0 / 3600)))
                .with(Options.PRESSURE_DRIVEN, true)
                .with(Options.PRESSURE_THRESHOLD, 20.0));
        Content whole = DemandPlot.of(now, List.of());

        assertThat(draw(whole, now, Limits.AUTOMATIC).key().notes())
                .contains("Not supplied: 25.0\u00a0% (2.0 of 8.0\u00a0m³)");
        assertThat(draw(whole, now, new Limits(1.5, 9)).key().notes())
                .contains("Not supplied: 25.0\u00a0% (0.5 of 2.0\u00a0m³)");
        assertThat(DemandPlot.of(now, nodes("R"))).isEqualTo(Content.Advice.of("graphs.noDemand", "R"));
    }

    @Test
    void aSlowerPumpFollowsTheAffinityLawsAndWorksOnThatCurve() throws IOException {
        Model model = Formats.read(Files.writeString(file.resolveSibling("pump.inp"), """
                        [JUNCTIONS]
                        J 0 36
                        [RESERVOIRS]
                        R 0
                        [PUMPS]
                        P R J HEAD C SPEED 0.5
                        [CURVES]
                        C 0 60
                        C 144 20
                        [OPTIONS]
                        UNITS CMH
                        """))
                .orThrow();
        Situation now = calculated(model);

        Graph graph = draw(PumpPlot.of(now, List.of()), now, Limits.AUTOMATIC);

        Point start = graph.charts().get(0).series().get(1).points().get(0);
        assertThat(start.y()).isCloseTo(15, within(1e-9));
        // 72 m³/h at rated speed gives 40 m. 0.01 m³/s × 10 m × 9.8 kN/m³ / 0.75 is 1.3 kW.
        assertThat(graph.key().notes().get(0).replace('\u00a0', ' '))
                .isEqualTo("36.00 m³/h at 10.00 m; efficiency 75 %, 1.3 kW");
        assertThat(PumpPlot.of(Situation.of(model.withAll(Table.PUMP_CURVES, List.of())), List.of()))
                .isEqualTo(Content.Advice.of("graphs.unfitCurve", "P"));
    }

    @Test
    void aProfileTakesTheShortestRouteThroughItsNodes() {
        Model ring = model().with(Pipe.of("long", "R", "=n1", 1200, 0.1, 130));
        Situation now = calculated(ring);

        Content direct = ProfilePlot.of(now, nodes("R", "=n1"));

        assertThat(((ProfilePlot) direct).links()).extracting(ElementId::name).containsExactly("p1", "p2", "p3");
        List<Series> lines = draw(direct, now, Limits.AUTOMATIC).charts().get(0).series();
        assertThat(lines.get(lines.size() - 1).points())
                .endsWith(new Point(400, 5), new Point(700, 25), new Point(1100, 12.5));
        assertThat(lines.get(0).points().get(3).y()).isCloseTo(50, within(0.001));
        assertThat(((ProfilePlot) ProfilePlot.of(now, nodes("n2", "=n1", "n10"))).links())
                .extracting(ElementId::name)
                .containsExactly("p2", "p3", "p3");
        assertThat(ProfilePlot.of(Situation.of(ring.with(Reservoir.of("far", 1))), nodes("R", "far")))
                .isEqualTo(Content.Advice.of("graphs.noRoute", "R", "far"));
    }

    @Test
    void aLinkStandsForItsFirstNodeUntilAProfileHasTwoNodes() {
        Situation now = calculated(model());
        ElementId last = ElementId.link("p3");

        assertThat(((ProfilePlot) ProfilePlot.of(now, List.of(last, ElementId.node("R")))).elements())
                .isEqualTo(nodes("n10", "R"));
        assertThat(((ProfilePlot) ProfilePlot.of(now, List.of(last, ElementId.node("R"), ElementId.node("n2"))))
                        .elements())
                .isEqualTo(nodes("R", "n2"));
    }

    @Test
    void theDataOfAGraphStandInTheOrderOfItsLegend() {
        Situation now = calculated(model());

        Graph demand = draw(DemandPlot.of(now, List.of()), now, Limits.AUTOMATIC);

        assertThat(GraphData.of(demand, "", "Time").headings())
                .extracting(heading -> heading.text().split(":", -1)[0])
                .containsExactly("Time", "Demand entered", "Demand delivered");
    }

    @Test
    void anAxisRefusesWordsAndEndsInTheWrongOrder() {
        AxisEntry entry = new AxisEntry(new Limits(5, Double.NaN));
        assertThat(entry.refusal().getValue()).isEmpty();
        entry.high().set("top");
        assertThat(entry.refusal().getValue()).startsWith("top is not a number");
        entry.high().set("5");
        assertThat(entry.refusal().getValue()).isEqualTo("From must be less than To");
        entry.high().set("7,5");
        assertThat(entry.limits()).isEqualTo(new Limits(5, 7.5));
    }

    @Test
    void demandEnteredIsDashedOverDemandDelivered() {
        Situation now = calculated(model().with(Junction.of("n10", 60, Demand.of(1.0 / 3600)))
                .with(Junction.of("n2", 5, Demand.of(3.0 / 3600)))
                .with(Options.PRESSURE_DRIVEN, true)
                .with(Options.PRESSURE_THRESHOLD, 20.0));
        Graph graph = draw(DemandPlot.of(now, List.of()), now, Limits.AUTOMATIC);

        assertThat(graph.key().rows())
                .extracting(Key.Row::style)
                .containsExactly(Series.Style.DASHED_STEPS, Series.Style.STEPS);
        assertThat(graph.charts().get(0).series().get(1).points().get(0).y()).isCloseTo(4, within(0.001));
    }

    @Test
    void aSequenceIsDrawnAgainstItsSituations() {
        Model sequence = new Edit.Add(Table.SITUATIONS, ChangeSituation.of("Fire", null), 0)
                .applyTo(model().with(Options.IN_SEQUENCE, true));
        Situation now = calculated(sequence).atPeriod(1);
        Graph graph = draw(DemandPlot.of(now, List.of()), now, Limits.AUTOMATIC);
        assertThat(graph.charts().get(0).x().names()).isEqualTo(Map.of(0.0, "Base", 1.0, "Fire"));
        assertThat(graph.key().notes()).singleElement().asString().startsWith("At 1:00 (Fire)");
        assertThat(GraphData.of(graph, "", "Time (h)").row().apply(1)).contains(Cell.text("Fire"));
    }
}
