package org.waterloop.formats.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waterloop.formats.erd.ErdCase;
import org.waterloop.formats.erd.ErdDatabase;
import org.waterloop.formats.erd.ErdHeader;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.model.Demand;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;
import org.waterloop.study.sensors.Detection;
import org.waterloop.study.sensors.Thresholds;

class EnsembleTest {
    /** The reservoir comes first here and last in a database. Water takes 100 s to Ash, and an hour more to Elm. */
    private static final Model STREET = Model.builder()
            .add(Reservoir.of("Lake", 50))
            .add(Junction.of("Ash", 0, Demand.of(0.01)))
            .add(Junction.of("Elm", 0, Demand.of(0.01)))
            .add(Pipe.of("First", "Lake", "Ash", 2 / (Math.PI * 0.01), 0.2, 100))
            .add(Pipe.of("Second", "Ash", "Elm", 36 / (Math.PI * 0.01), 0.2, 100))
            .set(Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS)
            .set(Options.FLOW_UNIT, FlowUnit.LPS)
            .set(Options.STOP, Duration.ofHours(4))
            .set(Options.HYDRAULIC_STEP, Duration.ofHours(1))
            .build();

    @TempDir
    Path folder;

    private static Ensemble ensemble(String tsg, ErdHeader.Compression compression, Model... models) {
        return new Ensemble(
                IntStream.range(0, models.length)
                        .mapToObj(number -> new Ensemble.Group("model " + number, Simulation.of(models[number])))
                        .toList(),
                CaseList.of("cases", tsg, CaseFormat.TSG, models[0]),
                compression);
    }

    private ErdDatabase run(String tsg, Model... models) {
        return ErdDatabase.open(ensemble(tsg, ErdHeader.Compression.RLE, models)
                .write(folder.resolve("street"), Cases.onAllCores())
                .file());
    }

    private static void check(float[] values, float... expected) {
        assertThat(values).containsExactly(expected, within(1e-3f));
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return contents;
    }

    @Test
    void eachGroupDilutesAMassAMinuteInItsOwnFlowWhateverTheOrderOfItsElements() {
        List<Node> reversed = new ArrayList<>(STREET.nodes());
        Collections.reverse(reversed);
        Model busy = STREET.withAll(Table.NODES, reversed).with(Options.DEMAND_MULTIPLIER, 2.0);
        try (ErdDatabase database = run("Ash MASS 2400 3600 7200", STREET, busy)) {
            assertThat(database.network().nodes())
                    .extracting(ErdNetwork.Node::id)
                    .containsExactly("Ash", "Elm", "Lake");
            assertThat(database.cases()).extracting(ErdCase::group).containsExactly(0, 1);
            check(database.hydraulics(1).demands()[1], 20, 20, -40);
            check(database.hydraulics(1).profiles()[0], 10);
            // 40 mg/s in 20 l/s, and then in 40 l/s, which reach Elm in half an hour.
            check(database.quality(0).get(0).values()[0], 0, 0, 2, 0, 0);
            check(database.quality(0).get(0).values()[1], 0, 0, 0, 2, 0);
            check(database.quality(1).get(0).values()[1], 0, 0, 0.5f, 0.5f, 0);

            List<Detection> found = new Exposures(0, new Thresholds(0.1, 0.1), FlowUnit.LPS)
                    .read(database, node -> true, Cases.onAllCores())
                    .detections(List.of(1));
            assertThat(found).extracting(Detection::delay).containsExactly(7200L, 3600L);
            assertThat(found.get(0).volumeBefore()).isCloseTo(2 * 36, within(1e-3));
            assertThat(found.get(1).volumeBefore()).isCloseTo(2 * 72, within(1e-3));
            assertThat(found.get(1).totalVolume()).isCloseTo(3 * 72, within(1e-3));
        }
    }

    @Test
    void timesCountFromTheStartOfTheRun() {
        try (ErdDatabase database =
                run("Ash Ash FLOWPACED 3 0 3600", STREET.with(Options.START, Duration.ofHours(2)))) {
            assertThat(database.network().timing()).isEqualTo(new ErdNetwork.Timing(7200, 0, 3600, 7200));
            check(database.quality(0).get(0).values()[0], 0, 3, 0);
        }
    }

    @Test
    void aProfileLastsUntilItsPatternsMeetAgain() {
        Model model = STREET.with(Table.PATTERNS, org.waterloop.model.Pattern.of("two", 1, 2))
                .with(Table.PATTERNS, org.waterloop.model.Pattern.of("three", 0, 1, 2));
        Junction mixed = Junction.of(
                "Ash", 0, Demand.of(0.001).withPattern("two"), Demand.of(0.01).withPattern("three"));
        check(new DemandProfiles(model).of(mixed), 1, 12, 21, 2, 11, 22);
    }

    @ParameterizedTest
    @EnumSource(ErdHeader.Compression.class)
    void threadsAndBatchesGiveTheSameBytes(ErdHeader.Compression compression) throws IOException {
        Ensemble ensemble =
                ensemble("ALL ALL ALL MASS 50 0 5400\nALL Lake SETPOINT 2 360 720", compression, STREET, STREET);
        Path name = folder.resolve("street");
        ensemble.write(name, new Cases(1, fraction -> true));
        Map<String, String> alone = contents();

        ensemble.write(name, new Cases(5, fraction -> true));
        assertThat(contents()).hasSize(6).isEqualTo(alone);

        ensemble.write(name, fraction -> true, (flows, incidents, progress, records) -> {
            CaseEncoder encoder = new CaseEncoder(flows, ensemble.header());
            encoder.encode(incidents.subList(0, 3), Cases.onAllCores()).forEach(records);
            encoder.encode(incidents.subList(3, 10), Cases.onAllCores()).forEach(records);
        });
        assertThat(contents()).isEqualTo(alone);
    }

    @Test
    void cancellingLeavesAnEarlierDatabaseAsItWas() throws IOException {
        run("Ash MASS 1 0 60", STREET).close();
        Map<String, String> before = contents();
        List<Double> heard = new ArrayList<>();
        Ensemble ensemble = ensemble("ALL ALL MASS 5 0 3600", ErdHeader.Compression.RLE, STREET, STREET);

        assertThatThrownBy(() -> ensemble.write(
                        folder.resolve("street"), new Cases(2, fraction -> heard.add(fraction) && fraction < 0.7)))
                .isInstanceOf(CancellationException.class);

        assertThat(heard).isSorted();
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void groupsThatDifferAreRefusedWithTheCause() {
        Link second = STREET.links().get("Second");
        Map.of(
                        STREET.with(second.withId("Third")), "link Third is in only one",
                        STREET.with(second.withRoute(Route.of("Elm", "Ash"))),
                                "link Second has another first or second node",
                        STREET.with(Reservoir.of("Elm", 40)), "node Elm is a junction in only one",
                        STREET.with(Options.STOP, Duration.ofHours(5)), "the duration",
                        STREET.with(Options.FLOW_UNIT, FlowUnit.CMH), "it uses m³/h instead of l/s")
                .forEach((other, cause) -> assertThatThrownBy(() -> run("Ash MASS 1 0 60", STREET, other))
                        .hasMessageStartingWith("model 1: cannot share a database with model 0: " + cause));
    }
}
