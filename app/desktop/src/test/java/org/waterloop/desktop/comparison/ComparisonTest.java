package org.waterloop.desktop.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.figures.colouring.Choice;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.colouring.Legends;
import org.waterloop.figures.legend.Classes;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.macro.Macro;
import org.waterloop.figures.map.LabelText;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Palette;
import org.waterloop.formats.Formats;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class ComparisonTest extends StreetFixture {
    /** The lake stands at 50, 52 and 47 m; the street's own is at 50 m throughout. */
    private static final String TIDAL = STREET.replace("R 50", "R 50 tide\n[PATTERNS]\ntide 1 1.04 0.94");

    private final References references = new References(project, outcome, jobs, dialogs);
    private final ComparisonModel tab = new ComparisonModel(outcome, jobs);

    @BeforeEach
    void comeIntoSight() {
        tab.inSight().set(true);
    }

    private Results run(String text) throws IOException {
        return Simulation.of(Formats.read(Files.writeString(file.resolveSibling("other.inp"), text))
                        .model())
                .run();
    }

    private void compareWith(String text) throws IOException {
        calculate();
        outcome.runs().put("Other", run(text));
        outcome.runs().compareWith("Other");
    }

    private List<String> rows() {
        jobs.finish();
        ResultTable<?> table = tab.table().getValue();
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> IntStream.range(0, table.columns().size())
                        .mapToObj(column -> table.cell(row, column).written(Wording.ENGLISH.numerals()))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private Situation onMap() {
        return outcome.situationOnMap().getValue();
    }

    private List<String> legend() {
        return Legends.of(Colouring.standard(onMap()), onMap(), Palette.LIGHT, Wording.ENGLISH, false)
                .get(LegendLayout.Card.NODES)
                .entries()
                .stream()
                .map(Legend.Entry::text)
                .toList();
    }

    private int node(String name) {
        return model().nodes().position(name);
    }

    @Test
    void theTableFollowsTheClockAndKnowsTheLargestDifference() throws IOException {
        compareWith(TIDAL);
        tab.name().set("N10");
        assertThat(rows()).containsExactly("n10|25.00|25.00|0.00|3.00|02:00|");
        clock.set(Duration.ofHours(1));
        assertThat(rows()).containsExactly("n10|25.00|27.00|-2.00|3.00|02:00|");
        assertThat(tab.caption()).contains("This run − Other", "1 of 4");
    }

    @Test
    void aKeptRunShowsWhatAnEditDid() {
        calculate();
        references.keepPresent();
        setGroundLevel("n10", 20);
        setGroundLevel("n2", 6);
        calculate();
        tab.least().set("1");
        assertThat(rows()).hasSize(2).satisfies(rows -> {
            assertThat(rows.get(0)).startsWith("n10|30.00|25.00|5.00|5.00|");
            assertThat(rows.get(1)).startsWith("n2|44.00|45.00|-1.00|-1.00|");
        });
        tab.least().set("much");
        assertThat(rows()).isEmpty();
        assertThat(tab.note().getValue()).isEqualTo("much is not a number.");
        tab.page().set(ComparisonModel.Page.INPUT);
        assertThat(rows())
                .containsExactly("Demand node n2|Ground level|6 m|5 m", "Demand node n10|Ground level|20 m|25 m");
    }

    @Test
    void theMapGivesDifferencesAroundZeroAndRulesKeepToTheValues() throws IOException {
        compareWith(TIDAL);
        clock.set(Duration.ofHours(2));
        assertThat(LabelText.value(Measures.PRESSURE, onMap(), node("n10"), Wording.ENGLISH.numerals()))
                .isEqualTo("+3.00 m");
        assertThat(Measures.PRESSURE.size(onMap(), node("n10"))).isCloseTo(25, within(1e-3));
        assertThat(legend())
                .containsExactly(
                        "+2 and more",
                        "+1 to +2",
                        "+0.2 to +1",
                        "-0.2 to +0.2",
                        "-1 to -0.2",
                        "-2 to -1",
                        "below -2",
                        "nothing to compare");
        Classes forValues = new Classes(Measures.PRESSURE, "m", List.of(20.0), List.of());
        Classes forDifferences =
                new Classes(Measures.PRESSURE, Classes.unitOf(Measures.PRESSURE, onMap()), List.of(0.0), List.of());
        assertThat(forValues.suits(Measures.PRESSURE, onMap())).isFalse();
        assertThat(forDifferences.limitsIn(onMap())).containsExactly(0.0);
        outcome.runs().onMap().set(false);
        assertThat(LabelText.value(Measures.PRESSURE, onMap(), node("n10"), Wording.ENGLISH.numerals()))
                .isEqualTo("25.00 m");
        assertThat(forDifferences.suits(Measures.PRESSURE, onMap())).isFalse();
    }

    @Test
    void elementsOfOneRunAreMarked() throws IOException {
        compareWith(STREET.replace("=n1", "old"));
        assertThat(rows()).startsWith("=n1|37.50|||||This run", "old||37.50||||Other");
        assertThat(Colouring.standard(onMap()).ofNode(onMap(), node("=n1"), Palette.LIGHT))
                .isEqualTo(Palette.LIGHT.ink());
        assertThat(legend()).endsWith("only in this run", "only in the reference");
        tab.page().set(ComparisonModel.Page.INPUT);
        assertThat(rows()).contains("Node =n1||present|absent", "Node old||absent|present");
    }

    @Test
    void aFlowCountsInTheDirectionOfTheWater() throws IOException {
        // Here 10 m³/h runs from n2 to n10, against the way p2 is entered. There 4 m³/h is fed in at n10 and runs back.
        outcome.show(calculated(run(STREET.replace("n10 25 0.001", "n10 25 10").replace("p2 n2 n10", "p2 n10 n2"))));
        outcome.runs().put("Other", run(STREET.replace("n10 25 0.001", "n10 25 -4")));
        outcome.runs().compareWith("Other");
        tab.measure().set(Measures.FLOW);
        tab.name().set("p2");
        assertThat(rows().get(0)).startsWith("p2|10.00|-4.00|14.00|14.00|");
    }

    @Test
    void otherUnitsAreConvertedAndOtherTimesAreLeftOut() throws IOException {
        // One litre a second is 3.6 m³/h.
        compareWith(STREET.replace("CMH", "LPS")
                .replace("n10 25 0.001", "n10 25 1")
                .replace("DURATION 2:00", "DURATION 4:00\nREPORT TIMESTEP 2:00"));
        tab.measure().set(Measures.of(NodeQuantity.DEMAND));
        tab.name().set("n10");
        assertThat(rows().get(0)).startsWith("n10|0.00|3.60|-3.60|");
        clock.set(Duration.ofHours(1));
        assertThat(rows().get(0)).startsWith("n10|0.00|||-3.60|");
        Situation now = outcome.situation().getValue();
        assertThat(ComparisonModel.caveats(now)).contains("only the 2 that they share", "converted from");
        assertThat(ComparisonBanner.words(now, "Other")).contains("no results at 01:00");
    }

    @Test
    void timesAreMatchedByTheClockAndQualitiesByTheirKind() throws IOException {
        compareWith(TIDAL.replace("DURATION 2:00", "DURATION 2:00\nSTART CLOCKTIME 1 AM")
                .replace("UNITS CMH", "UNITS CMH\nQUALITY AGE"));
        clock.set(Duration.ofHours(2));
        tab.name().set("n10");
        assertThat(rows()).containsExactly("n10|25.00|27.00|-2.00|-2.00|02:00|");
        assertThat(Measures.of(NodeQuantity.QUALITY).onMap(onMap(), node("n10")))
                .isNaN();
        assertThat(ComparisonModel.caveats(onMap())).contains("matched by the clock", "quality is not compared");
    }

    @Test
    void totalsStandSideBySide() throws IOException {
        // For two hours 36 m³/h is lifted 20 m at 75 %: 9.81 × 0.01 × 20 / 0.75 = 2.6 kW, at 0.1 a kWh.
        compareWith(STREET.replace("n2 5 0.001", "n2 5 36")
                .replace("p1 R n2 400 300 130", "")
                .replace("[TIMES]", "[PUMPS]\nP R n2 HEAD c\n[CURVES]\nc 36 20\n[ENERGY]\nGLOBAL PRICE 0.1\n[TIMES]"));
        tab.page().set(ComparisonModel.Page.TOTALS);
        assertThat(rows())
                .contains(
                        "Delivered (m³)|0.0|72.0|-72.0|",
                        "Pump energy (kWh)|0.0|5.2|-5.2|",
                        "Peak power (kW)|0.0|2.6|-2.6|")
                .anyMatch(row -> row.startsWith("Lowest pressure (m)|25.00|45.00|-20.00|n10"))
                .anyMatch(row -> row.startsWith("Cost of a day|0.00|6.2"));
    }

    @Test
    void aLegendForDifferencesSurvivesAMacro() throws IOException {
        compareWith(TIDAL);
        Classes own = new Classes(
                Measures.PRESSURE, Classes.unitOf(Measures.PRESSURE, onMap()), List.of(-4.0, 4.0), List.of());
        Path macro = file.resolveSibling("look.mco");
        Macro.of(onMap(), ColourScheme.of(Choice.FOR_RESULTS).withClasses(own), MapOptions.STANDARD, Optional.empty())
                .save(macro);
        assertThat(Macro.read(macro).colouring(onMap()).scheme().classesFor(Measures.PRESSURE, onMap()))
                .contains(own);
    }

    @Test
    void aFileThatIsNoOutputChangesNothing() throws IOException {
        dialogs.file = Files.writeString(file.resolveSibling("NOTES.OUT"), "just some words");
        references.takeFromFile();
        jobs.finish();
        assertThat(dialogs.told).singleElement().asString().contains("NOTES.OUT");
        assertThat(outcome.runs().reference().getValue()).isEmpty();
    }
}
