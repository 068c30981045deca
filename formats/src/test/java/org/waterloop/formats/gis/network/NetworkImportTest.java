package org.waterloop.formats.gis.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Remarks;
import org.waterloop.model.Route;
import org.waterloop.model.Table;

class NetworkImportTest {
    private static final Model MAIN = Model.builder()
            .add(Junction.of("A", 2).withPosition(new Point(0, 0)))
            .add(Junction.of("B", 4).withPosition(new Point(100, 0)))
            .add(Pipe.of("main", "A", "B", 100, 0.2, 1e-4).withMinorLoss(3))
            .add(Table.ISOLATION_VALVES, new IsolationValve("V", "main", IsolationValve.End.END, Remarks.NONE))
            .build();

    @TempDir
    private Path folder;

    private NetworkImport done;

    private FeatureFile file(String name, String text) throws IOException {
        return text.isEmpty() ? null : FeatureFile.read(Files.writeString(folder.resolve(name), text));
    }

    private Model take(Model model, String pipes, String nodes, boolean split) throws IOException {
        FeatureFile lines = file("pipes.csv", pipes);
        FeatureFile points = file("nodes.csv", nodes);
        done = NetworkImport.of(
                new ImportOrder(lines, points, ImportOrder.guesses(lines, points, model), 0.1, split), model);
        Model after = done.edit().applyTo(model);
        assertThat(done.edit().inverseIn(model).applyTo(after)).isEqualTo(model);
        return after;
    }

    private List<String> notes(Note.Kind kind) {
        return done.notes().stream()
                .filter(note -> note.kind() == kind)
                .map(note -> note.message().text())
                .toList();
    }

    private static List<String> pipes(Model model) {
        return model.links().stream()
                .map(link -> link.id() + " " + link.from() + " " + link.to() + " " + ((Pipe) link).length())
                .toList();
    }

    @Test
    void dutchHeadingsAndTheirUnitsAreUnderstood() throws IOException {
        Model model = take(
                Model.empty(),
                "Naam;Van;Naar;Diameter;Wandruwheid (mm);Materiaal;Status\np;K1;K2;0,11;0,05;PVC;dicht",
                "Knoop;X;Y;Maaiveld (m NAP);Jaarverbruik\nK1;0;0;1,5;8760\nK2;30;40;2;",
                false);
        assertThat(model.links().get("p"))
                .isEqualTo(Pipe.of("p", "K1", "K2", 50, 0.11, 0.05 * 0.001)
                        .withStatus(LinkStatus.CLOSED)
                        .withRemarks(Remarks.NONE.withTag("PVC")));
        Junction first = (Junction) model.nodes().get("K1");
        assertThat(first.elevation()).isEqualTo(1.5);
        assertThat(first.demands().get(0).average() * 3600).isCloseTo(1, within(1e-9));
        assertThat(done.notes()).isEmpty();
    }

    @Test
    void endsJoinWithinTheToleranceAndANearMissIsTold() throws IOException {
        Model model = take(
                MAIN,
                "id;dn;wkt\na;90;LINESTRING (100.03 0.04, 100.03 50.04)\nb;90;LINESTRING (100.03 50.1, 140.03 50.1)\nc;90;LINESTRING (50 0.3, 50 20.3)",
                "",
                false);
        assertThat(pipes(model)).containsExactly("main A B 100.0", "a B N1 50.0", "b N1 N2 40.0", "c N3 N4 20.0");
        assertThat(done.notes())
                .filteredOn(note -> note.kind() == Note.Kind.JOINED)
                .extracting(note -> note.element().name(), note -> Math.round(1000 * note.distance()))
                .containsExactly(tuple("N1", 60L), tuple("B", 50L));
        assertThat(notes(Note.Kind.LOOSE))
                .containsExactly(
                        "node N3 lies near link main, but is not joined to it",
                        "node N2 is a dead end",
                        "node N4 is a dead end");
        assertThat(notes(Note.Kind.DOUBTFUL)).contains("a part of 2 nodes, with node N3, is not joined to the rest");
        assertThat(model.nodes().get("N2").elevation()).isEqualTo(4);
    }

    @Test
    void aPipeIsSplitAtEachTeeButNotWhereItIsCrossed() throws IOException {
        String lines =
                "id;wkt\na;LINESTRING (70 0.05, 70 10.05)\nb;LINESTRING (30 0, 30 10)\nc;LINESTRING (50 -5, 50 5)";
        Model model = take(MAIN, lines, "", true);
        assertThat(pipes(model))
                .containsExactly(
                        "main A N3 30.0",
                        "main-2 N3 N1 40.0",
                        "main-3 N1 B 30.0",
                        "a N1 N2 10.0",
                        "b N3 N4 10.0",
                        "c N5 N6 10.0");
        assertThat(model.isolationValves().get("V").link()).isEqualTo("main-3");
        assertThat(model.links().stream()
                        .mapToDouble(link -> ((Pipe) link).minorLoss())
                        .sum())
                .isEqualTo(3);
        assertThat(take(model, lines + "\nmain;LINESTRING (0 0, 100 0)", "", true))
                .as("a second time")
                .isEqualTo(model);
    }

    @Test
    void whatIsRepeatedOrWrongIsLeftOutWithTheReason() throws IOException {
        Model model = take(MAIN, """
                id;diameter;wkt
                back;90;LINESTRING (100 0, 0 0.02)
                MAIN;90;LINESTRING (0 0, 50 120, 100 0)
                text;groot;LINESTRING (0 0, 0 9)
                ring;90;LINESTRING (0 0, -9 9, -9 0, 0 0)
                spot;90;POINT (1 1)
                """, "id,x,y\nC,0.01,0", false);
        assertThat(pipes(model)).containsExactly("main A B 100.0", "MAIN-2 A B 260.0");
        assertThat(notes(Note.Kind.DUPLICATE))
                .containsExactlyInAnyOrder(
                        "link main is there already, so this line is left out",
                        "node A is there already, so this point is left out");
        assertThat(notes(Note.Kind.REFUSED))
                .containsExactly(
                        "the column diameter must hold a number, not \"groot\"",
                        "a link cannot start and end at the same node",
                        "this feature is not a line, and does not name two nodes");
    }

    @Test
    void namesDecideOverPlacesAndALineMayRunBackwards() throws IOException {
        Model model = take(MAIN, "id;from;to;wkt\np;B;C;LINESTRING (130 40, 130 20, 130 0, 100 0)\nq;B;Z;", "", false);
        assertThat(model.links().get("p").route())
                .isEqualTo(new Route("B", "C", List.of(new Point(130, 0), new Point(130, 20))));
        assertThat(notes(Note.Kind.REFUSED)).containsExactly("node Z does not exist");
    }

    @Test
    void degreesComeToLieInRdNewUnlessTheMapHasNoKnownPlace() throws IOException {
        String tower = "lon,lat\n5.38720621,52.15517440";
        Model model = take(Model.empty(), "", tower, false);
        assertThat(model.options().get(Options.COORDINATE_SYSTEM)).isEqualTo("EPSG:28992");
        assertThat(model.nodes().get(0).position().distanceTo(new Point(155000, 463000)))
                .isLessThan(0.3);
        assertThatThrownBy(() -> take(MAIN, "", tower, false))
                .hasMessageContaining("the project names no coordinate system");
    }

    @Test
    void aNumberThatMayHaveAMarkOfThousandsIsNotGuessed() throws IOException {
        take(MAIN, "id;van;naar;lengte\np;A;B;1.250\nq;A;B;12,5", "", false);
        assertThat(done.notes())
                .anyMatch(note -> note.kind() == Note.Kind.REFUSED
                        && note.message().text().contains("1.250"));
    }
}
