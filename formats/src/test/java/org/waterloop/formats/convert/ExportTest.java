package org.waterloop.formats.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.formats.Sample.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.formats.Copy;
import org.waterloop.formats.Formats;
import org.waterloop.formats.Sample;
import org.waterloop.formats.companion.Companion;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Demand;
import org.waterloop.model.Factor;
import org.waterloop.model.Groups;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class ExportTest {
    @TempDir
    private Path folder;

    private Copy plain(Model model, String name) {
        return Copy.export(
                Formats.read(write(Copy.fresh(model, folder.resolve("source.inp")))),
                model,
                folder.resolve(name),
                Copy.Companionship.PLAIN);
    }

    private static Path write(Copy copy) {
        SafeFiles.replaceAll(copy.contents());
        return copy.file();
    }

    private Sample exported(Model model) {
        return new Sample(write(Copy.fresh(model, folder.resolve("town.inp"))));
    }

    /** The heads at C and T in periods 8, 17 and 26 are those that EPANET 2.3.5 gives for the exported file. */
    @ParameterizedTest
    @CsvSource({
        "factors, 34.218, 34.526, 33.999, 34.193, 35.764, 34.846",
        "hydrant, 27.936, 34.597, 33.872, 33.682, 36.604, 35.250",
        "valves, 33.427, 34.274, 33.211, 34.042, 34.463, 34.512",
        "tank, 29.984, 33.693, 33.336, 33.298, 32.902, 33.737",
        "situations, 22.268, 34.405, 33.100, 33.279, 35.313, 33.691",
        "sets, 34.666, 34.716, 30.471, 33.768, 32.211, 32.031",
        "cycles, 22.268, 34.405, 33.100, 33.279, 23.331, 34.758",
        "late, 32.016, 32.892, 34.981, 33.958, 35.076, 34.982",
        "epanet, 33.179, 34.341, 36.434, 35.406, 39.086, 37.047"
    })
    void theModelAndBothExportsWithoutCompanionCalculateAsEpanetDoes(ArgumentsAccessor row) {
        Model model = Hamlet.variants().get(row.getString(0));
        List<Model> forms = new ArrayList<>(List.of(model));
        for (String name : List.of("plain.inp", "PLAIN.PRO")) {
            Copy copy = plain(model, name);
            assertThat(copy.contents().keySet()).noneMatch(Companion::isOne);
            forms.add(Formats.read(write(copy)).orThrow());
        }
        for (Model form : forms) {
            Results results = Simulation.of(form).run();
            int column = 1;
            for (int period : List.of(8, 17, 26)) {
                for (String node : List.of("C", "T")) {
                    assertThat(results.snapshot(period).node(node).head())
                            .isCloseTo(row.getDouble(column++), within(0.01));
                }
            }
        }
    }

    @Test
    void factorsAreMultipliedOut() {
        Model read = Formats.read(write(plain(Hamlet.factors(), "plain.inp"))).orThrow();
        List<Demand> demands = ((Junction) read.nodes().get("A")).demands();

        // 20 m³/h, over 1 - 20 % of leakage, times 0.9, times ten years of 2 %.
        assertThat(demands.get(0).average() * 3600).isCloseTo(27, within(1e-9));
        assertThat(demands.get(1).average()).isZero();
        assertThat(read.all(Table.PATTERNS).get(demands.get(0).pattern()).factors())
                .containsExactly(0.44, 0.66, 1.65, 1.32, 1.54, 0.99, 0.28, 0.42, 1.05, 0.84, 0.98, 0.63);
    }

    @Test
    void namesThatEpanetRefusesAreMappedAndComeBack() {
        Sample export = exported(Hamlet.epanet());

        assertThat(export.text("town.inp"))
                .contains("Church_strnorth_side,_number_12")
                .containsPattern("1~1 +60 +80")
                .doesNotContain("\"");
        assertSame(export.model(), Hamlet.epanet());
    }

    @Test
    void whatIsOnlyApproximatedIsAWarning() {
        Model model = Hamlet.plain()
                .with(Junction.of("C", 3, Demand.of(0.001)).withPressureThreshold(35.0))
                .with(Options.PRESSURE_THRESHOLD, 20.0)
                .with(Options.HEAD_LOSS_FORMULA, HeadLossFormula.COLEBROOK_WHITE)
                .withControls(List.of(
                        Control.of(
                                new Action.SetStatus("AC", LinkStatus.CLOSED),
                                new Trigger.Flow("AB", Trigger.Side.ABOVE, 0.01)),
                        Control.of(new Action.SetHead("T", 30), new Trigger.AtTime(Duration.ofHours(3)))));
        Copy copy = plain(model, "plain.inp");

        assertThat(copy.notices().stream()
                        .filter(note -> note.severity() == Problem.Severity.WARNING)
                        .map(Problem::toString))
                .satisfiesExactly(
                        line -> assertThat(line).contains("link AC", "becomes a rule"),
                        line -> assertThat(line).contains("node T", "left out"),
                        line -> assertThat(line).contains("node C", "one pressure threshold for all nodes, here 20 m"),
                        line -> assertThat(line).contains("Colebrook-White"));
        assertThat(write(copy))
                .content()
                .containsPattern("IF +LINK +AB +FLOW +(>|ABOVE) +36\\s+THEN +LINK +AC +STATUS +IS +CLOSED");
    }

    @Test
    void anEditHereIsTranslatedToo() {
        Sample export = exported(Hamlet.factors());

        // With 40 % of leakage the demand is 20 / 0.6 x 0.9 x 1.2.
        export.save(model -> model.with(Table.LEAKAGES, Factor.of("1", 0.4)));

        assertThat(export.text("town.inp")).containsPattern("A +36 +1_day1");
    }

    @Test
    void aPipeThatIsChangedInEpanetIsChangedInTheOriginal() {
        Sample export = exported(Hamlet.hydrant()).replace("town.inp", " 600 ", " 650 ");

        assertThat(export.problems()).isEmpty();
        assertSame(export.model(), Hamlet.hydrant().with(Pipe.of("AB", "A", "B", 650, 0.15, 1e-4)));
    }

    @Test
    void aDemandThatIsChangedInEpanetDoesNotGetItsFactorsTwice() {
        Demand demand = new Demand(20 / 3600.0, "1", "1", "1", "1", "1", "");
        Model model = Hamlet.factors()
                .withAll(Table.GROUPS, List.of())
                .with(Junction.of("C", 3, demand.withAverage(10 / 3600.0)));
        Sample export = exported(model).replace("town.inp", " 27 ", " 30 ");

        Model read = export.model();
        assertThat(Simulation.of(read).run().demandEntered("A", 0, Duration.ZERO) * 3600)
                .isCloseTo(30 * 0.44, within(1e-9));
        Sample.assertAlike(read.nodes().get("C"), model.nodes().get("C"));
        assertThat(export.problems()).singleElement().asString().contains("the demand of node A was changed");
        export.save(edited -> edited.with(Options.YEAR, 2040));
        assertThat(export.problems()).isEmpty();
    }

    @Test
    void whenATranslatedPatternIsChangedInEpanetTheFileCounts() {
        Sample export = exported(Hamlet.factors()).replace("town.inp", " 0.44 ", " 0.55 ");

        Model read = export.model();
        assertThat(Simulation.of(read).run().demandEntered("A", 0, Duration.ZERO) * 3600)
                .isCloseTo(27 * 0.55, within(1e-9));
        assertThat(export.problems())
                .singleElement()
                .asString()
                .contains("town.inp.wlx", "another program has changed");
        export.save(edited -> edited.with(Options.DEMAND_MULTIPLIER, 2.0));
        assertThat(export.text("town.inp.wlx")).contains("; not used: leakages \"1\"");
    }

    @Test
    void namesAndTheWayBackAreReadFromVersionOne() throws IOException {
        Path file = Files.writeString(
                folder.resolve("old.inp"),
                "[JUNCTIONS]\nMain_st 1 45\n[RESERVOIRS]\nR 30\n[PIPES]\nP R Main_st 10 100 100\n[OPTIONS]\nUNITS CMH\n");
        Files.writeString(folder.resolve("old.inp.wlx"), """
                WATERLOOP 1
                name nodes "Main_st" "Main st"
                original
                option demand_multiplier 1.25 over 1
                nodes "Main st" demand_1_average 0.01 over 0.0125
                """);

        Model model = Formats.read(file).orThrow();

        assertThat(model.links().get("P").to()).isEqualTo("Main st");
        assertThat(Groups.of(model).total()).isEqualTo(0.01);
    }
}
