package org.waterloop.desktop.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.figures.chart.Key;
import org.waterloop.figures.chart.Limits;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.ElementId;
import org.waterloop.simulation.LinkQuantity;

class SavedChartsTest extends StreetFixture {
    private static final List<String> VERSION_1 = List.of(
            "version=1",
            "chart=Heads = high",
            "kind=series",
            "quantity=head",
            "title=At the end",
            "across=auto 1.5",
            "up=40.0 60.0",
            "units=m³/h m",
            "node==n1",
            "node=n10");

    private final TimeSeries series = new TimeSeries(outcome.situation(), selection, jobs, dialogs);
    private final GraphModel graph = series.graph();
    private SavedCharts charts;

    @BeforeEach
    void showGraph() {
        charts = new SavedCharts(project, series, home, jobs, dialogs);
        charts.register("series", graph, () -> {});
        graph.inSight().set(true);
        calculate();
    }

    private List<String> names() {
        jobs.finish();
        return graph.graph(Palette.LIGHT).orElseThrow().key().rows().stream()
                .map(Key.Row::name)
                .toList();
    }

    @Test
    void theFirstVersionIsReadAndALaterOneIsRefused() {
        List<SavedChart> read = SavedChart.read(VERSION_1);
        assertThat(read)
                .containsExactly(new SavedChart(
                        "Heads = high",
                        "series",
                        List.of(ElementId.node("=n1"), ElementId.node("n10")),
                        "head",
                        "At the end",
                        new Limits(Double.NaN, 1.5),
                        new Limits(40, 60),
                        "m³/h m"));
        assertThat(SavedChart.write(read)).isEqualTo(VERSION_1);
        assertThatThrownBy(() -> SavedChart.read(List.of("version=2"))).hasMessageContaining("newer");
    }

    @Test
    void aChartIsSavedReopenedAndDeleted() {
        selection.set(List.of(ElementId.link("p2")));
        series.show(Measures.of(LinkQuantity.VELOCITY));
        jobs.finish();
        graph.title().set("Main");
        graph.up().set(new Limits(1e-7, 2e9));
        for (int times = 0; times < 2; times++) {
            charts.save(graph);
            jobs.finish();
        }
        selection.set(List.of(ElementId.node("n2")));
        assertThat(names()).containsExactly("n2");
        charts.list(() -> {});
        jobs.finish();
        assertThat(charts.all()).extracting(SavedChart::name).containsExactly("Main");
        charts.open(charts.all().get(0));
        assertThat(names()).containsExactly("p2");
        assertThat(graph.plot().orElseThrow().title()).startsWith("Velocity");
        assertThat(graph.printable("").title()).isEqualTo("Main");
        assertThat(graph.up().get()).isEqualTo(new Limits(1e-7, 2e9));
        assertThat(dialogs.told).isEmpty();
        charts.delete(charts.all().get(0));
        jobs.finish();
        assertThat(charts.all()).isEmpty();
    }

    @Test
    void aMissingElementIsNamedAndLimitsInOtherUnitsAreDropped() {
        charts.open(SavedChart.read(VERSION_1.stream()
                        .map(line -> line.replace("n10", "gone").replace("m³/h m", "gpm psi"))
                        .toList())
                .get(0));
        assertThat(names()).containsExactly("=n1");
        assertThat(graph.up().get()).isEqualTo(Limits.AUTOMATIC);
        assertThat(dialogs.told).singleElement().asString().contains("gone", "gpm psi");
    }

    @Test
    void theReferenceIsGreyInTheGraphAndAColumnOfItsData() {
        outcome.runs().put("Before", outcome.situation().getValue().results().orElseThrow());
        outcome.runs().compareWith("Before");
        setGroundLevel("n10", 20);
        calculate();
        selection.set(List.of(ElementId.node("n10")));
        assertThat(names()).containsExactly("n10", "n10 in Before");
        Printable.Table data = graph.data().orElseThrow();
        assertThat(data.headings())
                .extracting(Heading::text)
                .containsExactly("Time (h)", "n10: Pressure (m)", "n10 in Before: Pressure (m)");
        assertThat(data.row().apply(2))
                .extracting(cell -> cell.written(Numerals.ofUser()))
                .containsExactly("2.000", "30.000", "25.000");
    }
}
