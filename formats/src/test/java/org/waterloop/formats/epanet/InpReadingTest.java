package org.waterloop.formats.epanet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.formats.Sample;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Elements;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Mixing;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Premise;
import org.waterloop.model.Pump;
import org.waterloop.model.PumpEnergy;
import org.waterloop.model.Remarks;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Route;
import org.waterloop.model.Rule;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

class InpReadingTest {
    private static final String INP = "works.inp";
    private static final double FOOT = 0.3048;
    private static final double GPM = 0.003785411784 / 60;

    private Sample works;

    @BeforeEach
    void copyTheWorks(@TempDir Path folder) {
        works = Sample.copy(Sample.WORKS, folder);
    }

    @Test
    void aBareFileHasEpanetsDefaults() {
        Options options =
                works.write(INP, "[RESERVOIRS]\nR 1\n[PATTERNS]\n1 2").model().options();
        assertThat(options.get(Options.FLOW_UNIT)).isEqualTo(FlowUnit.GPM);
        assertThat(options.get(Options.HEAD_LOSS_FORMULA)).isEqualTo(HeadLossFormula.HAZEN_WILLIAMS);
        assertThat(options.get(Options.STOP)).isZero();
        assertThat(options.get(Options.TRIALS)).isEqualTo(200);
        assertThat(options.get(Options.DEFAULT_PATTERN)).isEqualTo("1");
        assertThat(options.get(Options.PRESSURE_DRIVEN)).isFalse();
        assertThat(options.get(Options.PRESSURE_THRESHOLD)).isCloseTo(0.1 / 0.4333 * FOOT, within(1e-12));
    }

    @Test
    void readsOptionsAndTimes() {
        Options options = works.model().options();
        assertThat(works.problems()).isEmpty();
        assertThat(options.get(Options.VISCOSITY)).isCloseTo(2.2e-5 * FOOT * FOOT, within(1e-15));
        assertThat(options.get(Options.ACCURACY)).isEqualTo(1e-5);
        assertThat(options.get(Options.EXTRA_TRIALS)).isEqualTo(7);
        assertThat(options.get(Options.PRESSURE_THRESHOLD)).isCloseTo(100 * FOOT, within(1e-9));
        assertThat(options.get(Options.PUMP_EFFICIENCY)).isEqualTo(0.8);
        assertThat(options.get(Options.CLOCK_START)).hasHours(6);
        assertThat(options.find(Options.QUALITY_STEP)).isEmpty();
        assertThat(options.find(Options.DEFAULT_PATTERN)).isEmpty();
        assertThat(options.get(Options.REPORT_CONTENT))
                .isEqualTo(new ReportContent(
                        false,
                        List.of("a", "B"),
                        true,
                        List.of(),
                        List.of(
                                new ReportContent.Column(ReportContent.Variable.PRESSURE, true, 2, 20.0, null),
                                new ReportContent.Column(ReportContent.Variable.FLOW, true, 4, null, null))));
    }

    @Test
    void readsNodes() {
        Elements<Node> nodes = works.model().nodes();
        Sample.assertAlike(
                nodes.get("a"),
                Junction.of("a", 100 * FOOT, Demand.of(60 * GPM).withPattern("Day"))
                        .withPosition(new Point(1.5, 2.5))
                        .withRemarks(new Remarks("corner", "North", "")));
        Sample.assertAlike(
                ((Junction) nodes.get("A")).demands(),
                List.of(
                        Demand.of(30 * GPM).withPattern("Day").withGroup("Homes"),
                        Demand.of(0).withGroup("School")));
        Sample.assertAlike(
                nodes.get("Tower"),
                Tank.of(
                                "Tower",
                                250 * FOOT,
                                new TankLevels(260.1 * FOOT, 252 * FOOT, 270 * FOOT),
                                TankShape.cylinder(50 * FOOT))
                        .withOverflows(true)
                        .withMixing(new Mixing(Mixing.Kind.TWO_COMPARTMENTS, 0.25)));
        Sample.assertAlike(nodes.get("Sea"), Reservoir.of("Sea", 45 * FOOT).withElevation(40 * FOOT));
        Sample.assertAlike(nodes.get("B").source(), new Source(Source.Kind.MASS, 2, null));
        assertThat(nodes)
                .filteredOn(node -> node.initialQuality() == 0.5)
                .extracting(Node::id)
                .containsExactly("A", "B", "C");
    }

    @Test
    void readsLinksAndLetsTheStatusSectionOverruleThem() {
        Elements<Link> links = works.model().links();
        Sample.assertAlike(
                links.get("2"),
                Pipe.of("2", "a", "A", 500 * FOOT, 0.2032, 0.0005 * FOOT)
                        .withStatus(LinkStatus.CLOSED)
                        .withRoute(new Route("a", "A", List.of(new Point(2, 3)))));
        Sample.assertAlike(
                links.get("Boost"),
                Pump.ofPower("Boost", "a", "B", 7457)
                        .withSpeed(1.1)
                        .withSpeedPattern("Tide")
                        .withEnergy(new PumpEnergy(null, 0.12, null)));
        Sample.assertAlike(
                links.get("Lift"),
                Pump.of("Lift", "Lake", "A", "Duty").withSpeed(0.9).withEnergy(new PumpEnergy("Yield", null, null)));
        Sample.assertAlike(
                links.get("Reduce"), Valve.of("Reduce", "A", "Mill Lane", ValveType.PRV, 0.1524, 100 * FOOT));
        Sample.assertAlike(
                links.get("Gate"),
                Valve.of("Gate", "a", "C", ValveType.PCV, 0.1524, 0.4)
                        .withMinorLoss(3)
                        .withCurve("Travel"));
    }

    @Test
    void patternsAndCurvesGoInTheTableOfTheirUse() {
        Model model = works.model();
        assertThat(model.all(Table.PATTERNS)).extracting(Pattern::id).containsExactly("Day", "Tide");
        assertThat(model.all(Table.QUALITY_PATTERNS)).extracting(Pattern::id).containsExactly("Dose");
        assertThat(model.all(Table.PUMP_CURVES)).extracting(Curve::id).containsExactly("Duty", "Spare");
        Sample.assertAlike(
                model.all(Table.PUMP_CURVES).get("Duty").shape(),
                new Curve.PowerLaw(List.of(new Point(600 * GPM, 100 * FOOT))));
        Sample.assertAlike(
                model.all(Table.EFFICIENCY_CURVES).get("Yield"), Curve.through("Yield", new Point(600 * GPM, 0.8)));
        assertThat(model.all(Table.OTHER_CURVES)).containsExactly(Curve.through("Sketch", new Point(1, 2)));
    }

    @Test
    void readsControlsAndRules() {
        Model model = works.model();
        Action closePipe = new Action.SetStatus("2", LinkStatus.CLOSED);
        Sample.assertAlike(
                model.controls(),
                List.of(
                        Control.of(
                                        new Action.SetStatus("Lift", LinkStatus.CLOSED),
                                        new Trigger.Pressure("Tower", Trigger.Side.ABOVE, 19 * FOOT))
                                .withComment("full"),
                        Control.of(closePipe, new Trigger.AtTime(Duration.ofMinutes(90))),
                        Control.of(
                                new Action.SetSetting("Reduce", 200 * FOOT),
                                new Trigger.Pressure("a", Trigger.Side.BELOW, 100 * FOOT)),
                        Control.of(
                                        new Action.SetStatus("Boost", LinkStatus.OPEN),
                                        new Trigger.AtClockTime(Duration.ofMinutes(750)))
                                .withEnabled(false)));
        List<List<Premise>> conditions = List.of(
                List.of(
                        new Premise.OfSystem(Premise.SystemVariable.CLOCK_TIME, Premise.Relation.AT_LEAST, 22 * 3600),
                        new Premise.OfSystem(Premise.SystemVariable.CLOCK_TIME, Premise.Relation.BELOW, 6 * 3600)),
                List.of(new Premise.OfNode("Tower", Premise.NodeVariable.LEVEL, Premise.Relation.BELOW, 10 * FOOT)),
                List.of(new Premise.OfStatus("Lift", true, LinkStatus.OPEN)));
        List<Action> actions =
                List.of(new Action.SetStatus("Lift", LinkStatus.OPEN), new Action.SetSetting("Gate", 0.25));
        Sample.assertAlike(model.rules(), List.of(new Rule("night", conditions, actions, List.of(closePipe), 2, true)));
    }

    @Test
    void aPowerInMetricUnitsIsPlainKilowatts() {
        assertThat(((Pump) works.replace(INP, "GPM", "SI").model().links().get("Boost")).power())
                .isEqualTo(10_000);
    }

    @Test
    void readsWhatEpanetRefusesInOrdinaryFilesWithANotice() {
        works.write(INP, """
                [JUNCTIONS]
                J 1,5
                [TANKS]
                R 10
                [PUMPS]
                P R J 100 600
                [DEMANDS]
                MULTIPLY 2
                [STATUS]
                Gone OPEN
                [TIMES]
                START CLOCKTIME 20 PM
                [RULES]
                RULE 1""
                IF SYSTEM TIME > 1
                THEN PUMP P STATUS IS CLOSED
                [COORDS]
                J 1 2
                """);
        Model model = works.model();
        assertThat(works.read().problems())
                .extracting(problem -> problem.place().line())
                .containsExactly(2, 6, 8, 10, 12, 14, 17);
        assertThat(model.nodes().get("J"))
                .isEqualTo(Junction.of("J", 1.5 * FOOT).withPosition(new Point(1, 2)));
        Sample.assertAlike(
                model.all(Table.PUMP_CURVES).get("P").shape(),
                new Curve.PowerLaw(List.of(new Point(600 * GPM, 100 * FOOT))));
        assertThat(model.options().get(Options.DEMAND_MULTIPLIER)).isEqualTo(2);
        assertThat(model.options().get(Options.CLOCK_START)).hasHours(20);
        assertThat(model.rules().get(0).id()).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        GPM|GALLONS|6: expected CFS, GPM, MGD, IMGD, AFD, LPS, LPM, MLD, CMH, CMD or CMS, not GALLONS
        HEAD Duty|HEAD duty|39: link Lift: pump curve duty does not exist
        1000.000|1e|32: link 1: expected a number for the length, not 1e
        TANK Tower LEVEL|TANK Tower DEPTH|88: expected DEMAND, HEAD, PRESSURE, LEVEL, FILLTIME or DRAINTIME, not DEPTH
        THEN PUMP|THAN PUMP|90: expected AND, OR or THEN, not THAN
        Global Effic |Global Speed |96: expected one of GLOBAL EFFICIENCY, GLOBAL PRICE, GLOBAL PATTERN, not Global Speed  \t80
        """)
    void aMistakeIsToldOnceWithItsLine(String right, String wrong, String message) {
        assertThat(works.replace(INP, right, wrong).problems()).containsExactly(INP + ":" + message);
    }

    @Test
    void theContentCountsForMoreThanTheEnding() {
        works.write("works.txt", works.text(INP)).write("letter.inp", "Dear reader");
        assertThat(new Sample(works.file().resolveSibling("works.txt")).model()).isEqualTo(works.model());
        assertThat(new Sample(works.file().resolveSibling("letter.inp")).problems())
                .containsExactly("letter.inp: this is no EPANET input file: it has no section such as [JUNCTIONS]");
    }
}
