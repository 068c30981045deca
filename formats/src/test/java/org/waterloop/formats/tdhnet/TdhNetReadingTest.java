package org.waterloop.formats.tdhnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.formats.Formats;
import org.waterloop.formats.Mutations;
import org.waterloop.formats.Sample;
import org.waterloop.formats.project.Project;
import org.waterloop.model.CellGrid;
import org.waterloop.model.Curve;
import org.waterloop.model.Junction;
import org.waterloop.model.LimitedOutput;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;

/** Each branch of the sample is 1000 m of 200 mm with C = 100, which loses 10667 × 0.02^1.852 / 100^1.852 / 0.2^4.871 m at 20 l/s. */
class TdhNetReadingTest {
    private static final String FILE = "hill.tdh";
    private static final double LOSS = 3.8215;

    private Sample hill;

    @BeforeEach
    void copy(@TempDir Path folder) {
        hill = Sample.copy("hill/" + FILE, folder);
    }

    private Snapshot solved() {
        return Simulation.of(hill.model()).run().snapshot(0);
    }

    @Test
    void pumpsAndValvesKeepTheFrictionOfTheirPipes() {
        Snapshot state = solved();
        assertThat(hill.problems()).isEmpty();
        assertThat(state.node("A").head()).as("pump").isCloseTo(50 + 30 - LOSS, within(0.002));
        assertThat(state.node("B").head()).as("reducing").isCloseTo(30 - LOSS, within(0.002));
        assertThat(state.link("3").flow()).as("relief at 50 - LOSS").isCloseTo(0.020, within(1e-5));
        assertThat(state.link("4").flow()).as("flow control").isCloseTo(0.005, within(1e-6));
        assertThat(state.node("C").head()).as("half of 10 m at 40 l/s").isCloseTo(50 - 5 - LOSS, within(0.002));
        assertThat(state.link("6").flow()).as("backward check valve").isCloseTo(0, within(1e-6));
        assertThat(state.link("7").flow()).as("5 l/s × √16").isCloseTo(0.020, within(1e-5));
    }

    @Test
    void theOtherFieldsAreRead() {
        Model model = hill.model();
        Junction junction = (Junction) model.nodes().get("A");
        Pump pump = (Pump) model.links().get("1~pump");
        Tank tank = (Tank) model.nodes().get("T");
        assertThat(model.options().get(Options.DESCRIPTION)).isEqualTo("Hill, east side");
        assertThat(junction.group()).isEqualTo("north");
        assertThat(junction.source()).isEqualTo(new Source(Source.Kind.MASS, 1, null));
        assertThat(junction.remarks().note()).isEqualTo("Relined, twice\nsee the drawing");
        assertThat(model.nodes().get("R").source()).isEqualTo(new Source(Source.Kind.SETPOINT, 1.5, null));
        assertThat(pump.station()).isEqualTo("Works");
        assertThat(pump.lowestSuctionHead()).isEqualTo(8);
        assertThat(model.all(Table.STATIONS).get("Works").price()).isEqualTo(0.25);
        assertThat(tank.levels()).isEqualTo(new TankLevels(12, 10, 15));
        assertThat(tank.inflow()).isEqualTo(0.002);
        assertThat(tank.maximumChange()).isZero();
        assertThat(model.all(Table.VOLUME_CURVES).get("T").shape())
                .isEqualTo(new Curve.Diameters(List.of(new Point(0, 2), new Point(5, 4))));
        assertThat(((Pipe) model.links().get("7")).reactions().bulk()).isCloseTo(-1 / 86_400.0, within(1e-15));
        assertThat(model.links().get("3").route().vertices()).containsExactly(new Point(300, -250));
        assertThat(model.nodes().stream().map(Node::id).filter(LimitedOutput.of(model.options(), Table.NODES)))
                .containsExactly("A");
        assertThat(model.drawing().grid())
                .isEqualTo(new CellGrid(new Point(-100, -500), 250, 200, "\"2\",y2,N,E,x2", true));
    }

    /** 10 hp lifts 1 ft³/s by 550 × 10 / 62.4 = 88.14 ft, and a foot of wide pipe loses next to nothing. */
    @Test
    void aFileInFeetWithAnyEndingMayGiveAJunctionAndAFixedGradeOneName(@TempDir Path folder) throws IOException {
        hill = new Sample(Files.writeString(folder.resolve("feet.txt"), """
                @,Network Data
                @,NETWORK NAME
                ,Feet
                @,pumps
                +,lift,1,1,10
                @,pipes
                +,1,1,1,1,0,0,1,48,0.1
                @,System Data
                +,1,0,1e-6,0,0,0,2
                @,junctions
                +,1,1,0,0,0
                @,fgns
                +,1,100,0,0
                @,end marker
                """));
        assertThat(solved().node("1").head() / 0.3048).isCloseTo(188.14, within(0.02));
        assertThat(hill.model().nodes().get("1~fgn").position()).isNull();
        assertThat(hill.save(model -> model.with(
                        ((Reservoir) model.nodes().get("1~fgn")).withHead(60.96).withElevation(60.96))))
                .contains("++,1,200,0,0");
    }

    @Test
    void whatIsSkippedIsReported() {
        hill.replace(FILE, "@,FGNs\r\n", "@,Survey\r\n+,1\r\n@,Switches\r\n+,s,1\r\n@,FGNs\r\nname,grade\r\n")
                .replace(FILE, "nozzle,E,5,25", "nozzle,E,5,25,9")
                .replace(FILE, "@,Notes", "@,Pipes\r\n+,9\r\n@,Notes");
        assertThat(hill.problems())
                .containsExactly(
                        "hill.tdh:16: warning: section Survey is not known; it is kept, but not read",
                        "hill.tdh:18: warning: Switches is kept, but takes no part in a run: TdhNet's manual does not give its fields",
                        "hill.tdh:21: warning: this line of FGNs is not read: it does not start with +",
                        "hill.tdh:48: warning: 9 at the end of the line is not read",
                        "hill.tdh:63: warning: section Pipes has no meaning here; it is kept, but not read");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "+,4,R,Low,1,0,0,1000,200,100|+,4,R,Low,1,0,0,long,200,100|hill.tdh:11: link 4: expected a number for the length, not long",
                "+,4,R,Low,1,0,0,1000,200,100|+,4,R,Low,1,0,0,1000|hill.tdh:11: link 4: expected a number for the diameter in field 9",
                "+,4,R,Low|+,4,R,Nowhere|hill.tdh:11: link 4: node Nowhere does not exist",
                "+,limiter,4,2|+,limiter,2,2|hill.tdh:40: pipe 2 already has a valve",
                "+,limiter,4,2|+,limiter,4,7|hill.tdh:40: link limiter: expected a whole number from 0 to 3 for the valve type, not 7",
                "30,0.75|30,75|hill.tdh:32: expected an efficiency from 0 to 1, not 75",
                "+,T,12|+,T,16|hill.tdh:45: node T: the initial head 16 must lie between the minimum 10 and the maximum 15"
            })
    void aMistakeIsToldOnceWithItsLine(String right, String wrong, String message) {
        assertThat(hill.replace(FILE, right, wrong).problems()).containsExactly(message);
    }

    @Test
    void damagedFilesGiveAModelOrProblemsAndCanStillBeSaved() {
        Mutations.ofText(hill.text(FILE), 300, text -> {
            Project project = Formats.read(hill.file(), Map.of(hill.file(), text.getBytes(StandardCharsets.UTF_8)));
            assertThat(project.problems()).allMatch(problem -> problem.place() != null);
            try {
                project.changes(project.model().with(Options.TRIALS, 77));
            } catch (ProblemException refusal) {
                assertThat(project.problems()).as(refusal.getMessage()).anyMatch(Problem::isError);
            }
        });
    }
}
