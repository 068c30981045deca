package org.waterloop.formats.aleid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.formats.Sample.assertAlike;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.Sample;
import org.waterloop.formats.project.Project;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Elements;
import org.waterloop.model.Growth;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Reactions;
import org.waterloop.model.Remarks;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

class AleidReadingTest {
    @TempDir
    Path folder;

    private Sample village;

    @BeforeEach
    void copyTheVillage() {
        village =
                Sample.copy(Sample.VILLAGE, folder).replace("DORP.BAS", "[SURVEY]\r\nkept for another program\r\n", "");
    }

    @Test
    void readsNodesWithTheirGroundLevelsAndDemands() {
        Model model = village.model();
        assertThat(village.problems()).isEmpty();
        assertThat(model.nodes())
                .extracting(Node::id)
                .containsExactly("Kerk", "Molen", "PERS", "LAAG", "PS", "LUCHT", "TOREN", "KELDER");
        assertAlike(
                model.nodes().get("Kerk"),
                Junction.of("Kerk", 3.5, new Demand(0.001, "1", "1", "1", "9", "2", "houses"), Demand.of(0.0005))
                        .withPosition(new Point(155000.123456789012, 463000))
                        .withRemarks(Remarks.NONE.withComment("the square")));
        assertThat(((Junction) model.nodes().get("Molen")).pressureThreshold()).isEqualTo(10);
        assertThat(model.nodes().get("PS").source()).isEqualTo(new Source(Source.Kind.CONCENTRATION, 0.6, "1"));
        assertAlike(
                model.nodes().get("KELDER"),
                Tank.of("KELDER", 30, new TankLevels(39.5, 34, 46), TankShape.curve("3"))
                        .withPosition(new Point(155500, 463500))
                        .withBulkCoefficient(-1e-4));
    }

    @Test
    void readsLinksWithTheDiameterBeforeTheLengthAndNamesInAnyCase() {
        Elements<Link> links = village.model().links();
        assertAlike(
                links.get("L1"),
                Pipe.of("L1", "PERS", "Kerk", 600, 0.2, 0.0001)
                        .withReactions(new Reactions(null, -5e-6))
                        .withRemarks(Remarks.NONE.withComment("the main")));
        assertAlike(
                links.get("L3"),
                Pipe.of("L3", "Kerk", "TOREN", 300, 0.15, 0.0001).withCheckValve(true));
        assertAlike(
                links.get("L4"),
                Pipe.of("L4", "Molen", "KELDER", 700, 0.1, 0.0002)
                        .withMinorLoss(2)
                        .withCheckValve(true));
        assertAlike(links.get("BK1"), Hydrant.of("BK1", "Molen", "LUCHT", "1"));
        assertAlike(links.get("REDUC"), Valve.of("REDUC", "Molen", "LAAG", ValveType.PRV, 0.1, 22));
    }

    @Test
    void readsPatternsCurvesAndContours() {
        Model model = village.model();
        assertThat(model.all(Table.PATTERNS).get("1").factors()).containsExactly(0.5, 0.75, 1.0, 1.25, 1.5);
        assertThat(model.all(Table.LEAKAGES).get("1").value()).isEqualTo(0.08);
        assertThat(model.all(Table.GROWTHS).get("2").periods())
                .containsExactly(new Growth.Period(2015, 0.01), new Growth.Period(2020, 0.004));
        Curve.Formula formula =
                (Curve.Formula) model.all(Table.PUMP_CURVES).get("6").shape();
        assertThat(formula.pieces().get(0).headAt(100 / 3600.0)).isCloseTo(-8 + 1 + 40, within(1e-9));
        assertThat(model.all(Table.VOLUME_CURVES).get("3").shape())
                .isEqualTo(new Curve.Storage(List.of(new Point(34, 0), new Point(37, 300), new Point(46, 2600)), true));
        assertThat(model.drawing().lines()).extracting(List::size).containsExactly(2, 3);
    }

    @Test
    void aControlComparesAHeadAtATankAndAPressureAtADemandNode() {
        assertAlike(
                village.model().controls(),
                List.of(
                        Control.of(
                                        new Action.SetStatus("POMP", LinkStatus.CLOSED),
                                        new Trigger.Head("TOREN", Trigger.Side.ABOVE, 46))
                                .withComment("full"),
                        Control.of(
                                new Action.SetStatus("BK1", LinkStatus.OPEN),
                                new Trigger.AtTime(Duration.ofMinutes(90))),
                        Control.of(
                                new Action.SetSetting("POMP", 0.8),
                                new Trigger.Pressure("Molen", Trigger.Side.ABOVE, 45)),
                        Control.of(
                                new Action.SetSetting("REDUC", 26), new Trigger.Flow("L1", Trigger.Side.BELOW, 0.01)),
                        Control.of(new Action.SetHead("PS", 3.5), new Trigger.AtTime(Duration.ofMinutes(390)))));
    }

    @Test
    void readsOptionsFromAllFiles() {
        Options options = village.model().options();
        Map<Option<?>, Object> expected = Map.ofEntries(
                Map.entry(Options.DESCRIPTION, "A village with one of everything"),
                Map.entry(Options.TITLE, "The village\nby the river"),
                Map.entry(Options.HEAD_LOSS_FORMULA, HeadLossFormula.SWAMEE_JAIN),
                Map.entry(Options.PRESSURE_THRESHOLD, 20.0),
                Map.entry(Options.PATTERN_STEP, Duration.ofMinutes(30)),
                Map.entry(Options.CHEMICAL_NAME, "Chloor"),
                Map.entry(Options.CHEMICAL_UNIT, "ug/l"),
                Map.entry(Options.BULK_COEFFICIENT, -1e-5),
                Map.entry(Options.START, Duration.ofHours(6)),
                Map.entry(Options.STOP, Duration.ofHours(48)),
                Map.entry(Options.YEAR, 2027),
                Map.entry(Options.HEAD_CHANGE, 0.005),
                Map.entry(Options.RESULTS_FILE, "dorp.out"),
                Map.entry(Options.QUALITY_STEP, Duration.ofMinutes(5)),
                Map.entry(Options.SAVE_HYDRAULICS, "dorp.hbi"));
        expected.forEach((option, value) -> assertAlike(List.of(options.get(option)), List.of(value)));
    }

    @Test
    void americanUnitsAreFeetAndInches() {
        Model model = village.replace("DORP.STF", "HEADLOSS D-W2", "UNITS GPM").model();
        assertThat(model.options().get(Options.PRESSURE_UNIT)).isEqualTo(PressureUnit.FOOT);
        assertAlike(model.links().get("REDUC"), Valve.of("REDUC", "Molen", "LAAG", ValveType.PRV, 2.54, 6.7056));
    }

    @Test
    void readsAProjectFromADosDisk(@TempDir Path other) {
        Project project = Sample.copy("dos/case.pro", other).read();
        assertThat(project.orThrow().options().get(Options.TITLE)).isEqualTo("Proefstad, bij België");
        assertThat(project.files()).hasSize(7);
    }

    @Test
    void findsMembersByAnySpellingButOnlyInTheFolder() {
        Model expected = village.model();
        village.replace("DORP.PRO", "DORP.BAS", "C:\\ALEID\\dorp.bas")
                .replace("DORP.PRO", "DORP.PAT", "; the patterns\r\ndorp")
                .replace("DORP.PRO", "DORP.XY", "\r\n../DORP.XY");
        assertThat(village.model()).isEqualTo(expected);
    }

    @Test
    void listsAllMistakesAtOnceAndKeepsWhatCouldBeRead(@TempDir Path other) {
        Sample sample = Sample.copy("mistakes/CASE.PRO", other);
        assertThat(sample.problems())
                .containsExactly(
                        "CASE.BAS:3: node A: pattern 7 does not exist",
                        "CASE.BAS:8: link P1: expected a number for the diameter, not 1O0",
                        "CASE.BAS:9: link P2: node NOWHERE does not exist");
        assertThat(sample.read().model().links()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        DORP.BAS|Kerk     2|Kerk     3|DORP.BAS:7: node Kerk: expected 3 rows of demand after this one, not 2
        DORP.BAS|Molen    1|Molen    0|DORP.BAS:10: node Molen: expected 0 rows of demand after this one, not 1
        DORP.BAS|7.2    2   0  0   0   0|7.2 2 0 0|DORP.BAS:11: node Molen: expected the number of a correction, or 0 after 0
        DORP.BAS|PRV|PRX|DORP.BAS:35: link REDUC: expected PRV, PSV, PBV, FCV or TCV, not PRX
        DORP.BAS|POMP   PS     PERS    5|POMP PS|DORP.BAS:29: link POMP: expected the name of a node after PS
        DORP.BAS|L2     Kerk   Molen   100|L2 Kerk Molen -100|DORP.BAS:24: link L2: diameter must be more than 0, not -100
        DORP.BAS|L3 |l2 |DORP.BAS:25: there is already a link named l2, at DORP.BAS:24
        DORP.BAS|40  33|30  33|DORP.BAS:18: node TOREN: the initial head 30 must lie between the minimum 33 and the maximum 47
        DORP.BAS|600.00|1,250|DORP.BAS:23: the comma in 1,250 may mark thousands or decimals; leave it out, write a point, or start the file with “; decimals: comma”
        DORP.XY|LAAG |LAG |DORP.BAS:13: node LAAG: it has no row in [COORDINATES], and so no ground level
        DORP.PRO|DORP.PAT|OUD.PAT|DORP.PRO:3: OUD.PAT is not in the project's folder
        DORP.PRO|DORP.XY|OUD.XY|DORP.PRO:7: OUD.XY is not in the project's folder
        DORP.PAT|01 8|01 100|DORP.PAT:10: leakage 1: the leakage must be less than 100 %, not 100
        DORP.PHF|5 P 3|5 P 4|DORP.PHF:2: pump curve 5: expected 4 rows after this one, not 3
        DORP.STF|TANK PS|TANK Kerk|DORP.STF:7: Kerk needs to be a fixed head or a tank, and its head a number
        DORP.STF|90 MIN|90 MOONS|DORP.STF:4: expected SEC, MIN, HOURS, DAYS, AM or PM, not MOONS
        DORP.STF|D-W2|D-W|DORP.STF:12: expected D-W1, D-W2, H-W or C-M, not D-W
        DORP.WQI|Chloor ug/l|TRACE bron|DORP.WQI:2: Traced node names node bron, which does not exist
        ALCALC.INI|START 6|START 60|ALCALC.INI:2: the run stops at 48:00, before its start at 60:00
        """)
    void aMistakeIsToldOnceWithItsLine(String file, String right, String wrong, String message) {
        assertThat(village.replace(file, right, wrong).problems()).containsExactly(message);
    }

    @Test
    void passingALimitOfAleidGivesOneNoticeForEachKind() {
        village.replace("DORP.BAS", "L2 ", "Molenstraat ").replace("DORP.BAS", "L3 ", "Torenlaan ");
        assertThat(village.problems())
                .containsExactly(
                        "DORP.BAS:24: notice: ALEID itself refuses a name of more than 7 characters, such as Molenstraat (and 1 more like it)");
    }

    @Test
    void aMissingFileOrAMemberOnItsOwnIsAProblemAndNoException() {
        assertThat(new Sample(folder.resolve("NONE.PRO")).problems())
                .containsExactly("NONE.PRO: cannot be read: no such file or folder");
        assertThat(new Sample(folder.resolve("DORP.BAS")).problems())
                .containsExactly("DORP.BAS: this is one file of an ALEID project; open the .PRO that names it");
    }

    @Test
    void anEmptiedFileIsToldAndNothingThatFollowsFromIt() {
        assertThat(village.write("DORP.STF", "").problems()).containsExactly("DORP.STF: warning: the file is empty");
        assertThat(village.write("DORP.BAS", "").problems())
                .containsExactly("DORP.BAS: the file is empty", "DORP.STF: warning: the file is empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\033[31m; red\033[0m", "\033[1;31m; red", "\033]0;title\007"})
    void aTerminalsCodeBeforeACommentIsNoPattern(String line) {

        village.replace("DORP.PAT", "[PATTERNS]", "[PATTERNS]\r\n" + line);
        assertThat(village.problems()).singleElement().asString().contains("DORP.PAT:", "colour code");
    }

    @Test
    void aTerminalsCodeInACommentDoesNoHarm() {
        assertThat(village.replace("DORP.PAT", "[PATTERNS]", "[PATTERNS]\r\n7 1.5 ; \033[1;31mred\033[0m")
                        .problems())
                .isEmpty();
    }

    @Test
    void aPatternWithoutFactorsIsTold() {
        assertThat(village.replace("DORP.PAT", "[PATTERNS]", "[PATTERNS]\r\n7").problems())
                .singleElement()
                .asString()
                .endsWith("notice: pattern 7 has no factors, and so counts as 1");
    }

    @Test
    void waterQualityThatWouldSilentlyDoNothingIsTold() {
        village.write("DORP.WQI", "[SOURCES]\nKerk 1\nPS 1\n[REACTIONS]\nGLOBAL BULK -.1\nLIMITING POTENTIAL 10\n");
        assertThat(village.problems())
                .satisfiesExactly(
                        source -> assertThat(source).startsWith("DORP.WQI:2: notice: the source at Kerk acts only"),
                        limit -> assertThat(limit).startsWith("DORP.WQI:6: notice: decay stops at this limit"));
        village.write("DORP.WQI", "[REACTIONS]\nGLOBAL BULK .1\nGLOBAL WALL -1\nLIMITING POTENTIAL 10\n");
        assertThat(village.problems()).isEmpty();
    }
}
