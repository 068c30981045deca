package org.waterloop.formats.tdhnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.Copy;
import org.waterloop.formats.Formats;
import org.waterloop.formats.Sample;
import org.waterloop.formats.project.Project;
import org.waterloop.model.Demand;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.Pump;
import org.waterloop.model.Remarks;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class TdhNetSavingTest {
    private static final String FILE = "hill.tdh";

    @TempDir
    Path folder;

    private Sample hill;

    @BeforeEach
    void copy() {
        hill = Sample.copy("hill/" + FILE, folder);
    }

    private static UnaryOperator<Model> pipe(String id, UnaryOperator<Pipe> change) {
        return model -> model.with(change.apply((Pipe) model.links().get(id)));
    }

    @Test
    void onlyTheChangedFieldIsWritten() {
        hill.replace(FILE, "@,FGNs", "@,Survey\r\n+,1\r\n@,FGNs");
        assertThat(hill.save(pipe("7", pipe -> pipe.withDiameter(0.25))))
                .containsExactly(
                        FILE,
                        "-+, 7, R, E, 1, 0, 0, 1000, 200, 100, 0, -0.5, -1, 0, 0, , 4, 3, 1",
                        "++, 7, R, E, 1, 0, 0, 1000, 250, 100, 0, -0.5, -1, 0, 0, , 4, 3, 1");
    }

    @Test
    void aPumpAndItsPipeStayOneRecord() {
        assertThat(hill.save(model -> model.with(model.links().get("1~pump").withStatus(LinkStatus.CLOSED))))
                .containsExactly(
                        FILE,
                        "-+,1,R,A,1,0,0,1000,200,100,0,0,0,0,0,1,7,2.5,0",
                        "++,1,R,A,1,1,0,1000,200,100,0,0,0,0,0,1,7,2.5,0");
    }

    @Test
    void aBackwardCheckValveStaysBackwardUntilItGoes() {
        assertThat(hill.save(pipe("6", pipe -> pipe.withLength(900))))
                .endsWith("++,6,R,Low,1,0,2,900,200,100,0,0,0,200,-350");
        assertThat(hill.save(pipe("6", pipe -> pipe.withCheckValve(false))))
                .endsWith("++,6,Low,R,1,0,0,900,200,100,0,0,0,200,-350");
    }

    @Test
    void aNewNoteGetsTheNextCodeAndTheOthersStay() {
        assertThat(hill.save(pipe("4", pipe -> pipe.withRemarks(Remarks.NONE.withNote("Dug up")))))
                .containsExactly(
                        FILE,
                        "-+,4,R,Low,1,0,0,1000,200,100",
                        "++,4,R,Low,1,0,0,1000,200,100,,,,,,,,,4",
                        "+4,Pipe,0",
                        "++,Dug up");
    }

    @Test
    void aPumpOnItsOwnGetsAPipeWithoutFriction() {
        assertThat(hill.save(model -> model.with(Pump.ofPower("boost", "B", "C", 7457))))
                .containsExactly(
                        FILE, "++,boost,B,C,0,0,0,0.001,1016,150,0,0,0,0,0,,0,0,0", "++,boost,boost,1,10,,0,0");
    }

    @Test
    void whatTheFileCannotSayGoesToTheCompanion() {
        assertThat(hill.save(model -> model.with(Options.ACCURATE, true)))
                .startsWith(FILE + ".wlx")
                .doesNotContain(FILE);
    }

    @Test
    void aCommaInANameIsRefused() {
        assertThatThrownBy(() -> hill.save(model -> model.with(Junction.of("a,b", 0))))
                .hasMessageContaining("node a,b cannot be stored");
    }

    @ParameterizedTest
    @ValueSource(strings = {Sample.VILLAGE, Sample.WORKS})
    void aModelComesBackFromTdhNet(String name, @TempDir Path other) {
        Project source = Sample.copy(name, other).read();
        Sample.assertSame(convert(source, "copy.tdh").orThrow(), source.model());
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy.inp", "copy.tdh"})
    void aModelGoesToAnotherFile(String name) {
        Sample.assertSame(convert(hill.read(), name).orThrow(), hill.model());
    }

    /** Without the companion: 10 l/s at factors 1 and 3, from a head of 50 m at factors 1 and 0.8. */
    @Test
    void patternsAreSaidAsSituations() {
        Model model = Model.builder()
                .set(Options.HEAD_LOSS_FORMULA, HeadLossFormula.SWAMEE_JAIN)
                .add(Reservoir.of("R", 50).withHeadPattern("tide"))
                .add(Junction.of("A", 0, Demand.of(0.010).withPattern("day")))
                .add(Pipe.of("1", "R", "A", 100, 0.3, 1e-4))
                .add(Table.PATTERNS, Pattern.of("day", 1, 3))
                .add(Table.PATTERNS, Pattern.of("tide", 1, 0.8))
                .build();
        Copy copy = Copy.fresh(model, folder.resolve("day.tdh"));
        Results results = Simulation.of(Formats.read(
                                copy.file(), Map.of(copy.file(), copy.contents().get(copy.file())))
                        .orThrow())
                .run();
        assertThat(copy.notices()).noneMatch(notice -> notice.severity() == Problem.Severity.WARNING);
        assertThat(results.snapshot(2).link("1").flow()).isCloseTo(0.010, within(1e-9));
        assertThat(results.snapshot(3).link("1").flow()).isCloseTo(0.030, within(1e-9));
        assertThat(results.snapshot(3).node("R").head()).isCloseTo(40, within(1e-9));
    }

    private Project convert(Project source, String name) {
        Copy copy = Copy.of(source, source.model(), folder.resolve(name), Copy.Members.FOLLOW_PROJECT);
        return Formats.read(copy.file(), copy.contents());
    }
}
