package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Change;
import org.waterloop.model.Options;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Value;

class EnsembleCommandsTest extends CommandFixture {
    private Answer ensemble(String cases, Object... more) throws IOException {
        Stream<Object> words = Stream.of(
                "ensemble",
                model(STREET),
                "--tsg",
                Files.writeString(file("cases.tsg"), cases),
                "--erd",
                file("out/street"));
        return call(Stream.concat(words, Stream.of(more)).toArray());
    }

    private Answer sensors(Object... more) {
        return call(Stream.concat(Stream.of("sensors", file("out/street.erd")), Stream.of(more))
                .toArray());
    }

    /** Ash takes 72 m³ an hour; the second case never leaves it with anything. */
    @Test
    void anEnsembleIsRunAndStudied() throws IOException {
        Answer made = ensemble("NZD SETPOINT 2 0 7200\nAsh MASS 0 3600 7200", "--compression", "lzma");
        assertThat(made.out()).contains("2 cases of 3 steps at 2 nodes", "LPS and mg/");

        Answer studied = sensors("--choose", 2, "--by", "volume", "--flow-unit", "lps", "--csv", folder);

        assertThat(studied.out()).contains("+ node Ash", "50.00 % detected", "gains 36.00 m³", "No further place");
        assertThat(Files.readAllLines(file("detections.csv")))
                .endsWith("0,0,Ash,0,Ash,3600,72,144", "1,0,Ash,3600,,,0,0");
        assertThat(Files.readAllLines(file("sensors.csv"))).endsWith("1,Ash,36,0.5,3600,36");
    }

    @Test
    void withoutAUnitThereAreNoVolumes() throws IOException {
        ensemble("Ash SETPOINT 2 0 7200", file("model.inp"));

        assertThat(sensors("--at", "ash", "--csv", folder).out())
                .contains("100.00 % detected, mean time 1.00 h")
                .doesNotContain("m³");
        assertThat(Files.readAllLines(file("detections.csv"))).endsWith("1,1,Ash,0,Ash,3600,,");
        assertThat(sensors("--at", "Ash", "--detection-limit", 3).out()).contains(" 0.00 % detected, mean time 2.00 h");
        assertThat(sensors("--choose", 1, "--by", "volume").err()).contains("volumes need --flow-unit");
        assertThat(sensors("--at", "Elm").err()).contains("street.erd: Elm is not the name of a node");
        assertThat(sensors("--species", "salt").err()).contains("stored for nodes: species");
    }

    @Test
    void aScenarioIsAFurtherGroup() throws IOException {
        Project project = Formats.read(model(STREET));
        Scenario peak = Scenario.of("peak", new Change.OfOption(Options.DEMAND_MULTIPLIER.key(), new Value.Decimal(2)));
        WholeSave.withoutBackup(project.file(), project.changes(project.model().with(Table.SCENARIOS, peak)));
        Path cases = Files.writeString(file("cases.tsi"), "Ash 2 0 1 0 3600");

        call("ensemble", project.file(), "--also-scenario", "peak", "--tsi", cases, "--erd", file("out/street"));
        sensors("--flow-unit", "LPS", "--csv", folder);

        assertThat(Files.readAllLines(file("detections.csv"))).endsWith("0,0,Ash,0,,,72,72", "1,1,Ash,0,,,144,144");
    }

    @Test
    void badInputWritesNothing() throws IOException {
        Answer answer = ensemble("Ash MASS 1 0 60\nElm MASS 1 0 60");
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains("cases.tsg:2: Elm is not the name of a node");
        assertThat(ensemble("Ash MASS 1 0 60", "--tsi", "other").err()).contains("either --tsg FILE or --tsi FILE");
        assertThat(names()).containsExactly("cases.tsg", "model.inp");
    }

    @Test
    void aDatabaseMayBeFarLargerThanTheHeap() throws IOException, InterruptedException {
        model("""
                [JUNCTIONS]
                A 0 1 wave
                B 0 1 wave
                C 0 1 wave
                D 0 1 wave
                [RESERVOIRS]
                Lake 50
                [PIPES]
                1 Lake A 10 100 100
                2 A B 10 100 100
                3 B C 10 100 100
                4 C D 10 100 100
                [PATTERNS]
                wave 1 2 3
                [TIMES]
                Duration 24
                Pattern Timestep 0:01
                Report Timestep 0:01
                Quality Timestep 0:01
                [OPTIONS]
                Units LPS
                """);
        Files.writeString(file("cases.tsg"), "ALL ".repeat(6) + "MASS 1000 0 86400");

        Map<String, String> answers = SmallHeap.answers(
                folder,
                24,
                List.of(
                        "ensemble model.inp --tsg cases.tsg --erd big --threads 4",
                        "sensors big --choose 1 --threads 4"));

        assertThat(answers.values())
                .hasSize(2)
                .allSatisfy(answer -> assertThat(answer).contains("4096 cases", "status 0"));
        assertThat(Files.size(file("big-1.qual.erd"))).isGreaterThan(3 * (24L << 20));
    }
}
