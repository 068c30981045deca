package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FireAndFlushCommandsTest extends CommandFixture {
    @Test
    void aMasterIsRefusedWithDirectionsWhereThereIsNoSpark() throws IOException {
        Answer answer = call("fireflow", model(STREET), "--flow", 5, "--master", "local[2]", "--csv", file("out"));

        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).startsWith("--master needs Spark").contains("-Pcluster", "spark-submit");
        assertThat(file("out/fireflow.csv")).doesNotExist();
    }

    private List<String> firstRow(String name) throws IOException {
        return List.of(Files.readAllLines(file(name)).get(1).split(",", -1));
    }

    /** To lose 20 m the pipe needs 20 (20 / 3.821)^(1 / 1.852) = 48.88 l/s, of which 20 is the demand. */
    @Test
    void fireFlowIsWrittenInTheModelsUnits() throws IOException {
        Answer answer = call("fireflow", model(STREET), "--residual", 20, "--required", 30, "--csv", folder);
        assertThat(answer.status()).isZero();
        assertThat(answer.out()).contains("1 fail");
        List<String> row = firstRow("fireflow.csv");
        assertThat(Double.parseDouble(row.get(1))).isCloseTo(36.179, within(0.005));
        assertThat(Double.parseDouble(row.get(2))).isCloseTo(28.88, within(0.02));
        assertThat(row.subList(4, 7)).containsExactly("Ash", "found", "fail");
    }

    @Test
    void aFireThatCannotBeSolvedDoesNotPass() throws IOException {
        Answer answer = call("fireflow", model(STREET), "--flow", "1e200", "--csv", folder);
        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.err()).contains("no solution was found for a fire at node Ash");
        assertThat(firstRow("fireflow.csv").subList(2, 7)).containsExactly("", "", "", "unsolved", "unsolved");
    }

    /** 50 l/s in 200 mm is 1.592 m/s, so three times a kilometre takes 1885 s. */
    @Test
    void flushingTellsTheTime() throws IOException {
        Answer answer = call("flush", model(STREET), "--node", "Ash", "--flow", 30, "--csv", folder);
        assertThat(answer.out()).contains("31.4 min and 56.55 m³");
        assertThat(firstRow("flush.csv")).startsWith("Main", "flushed");
    }

    @Test
    void aShortRunMayMissThePeak() throws IOException {
        Answer answer = call("flush", model(STREET), "--self-cleaning", "--csv", folder);
        assertThat(answer.err()).contains("shorter than a day");
        assertThat(Double.parseDouble(firstRow("self_cleaning.csv").get(1))).isCloseTo(0.6366, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "fireflow, give --residual",
        "fireflow --residual -1, residual pressure must be",
        "fireflow --flow 1 --required 2, --required goes with",
        "fireflow --residual 1 --hydrants, has no hydrants",
        "flush, give one of",
        "flush --node Ash, needs either",
        "flush --node Lake --flow 1, Lake is not the name of a junction",
        "flush --node Ash --flow 1 --close Mian, link Mian cannot be closed",
        "flush --self-cleaning --time 1, do not go with"
    })
    void mistakesAreNamed(String words, String complaint) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(words.split(" ")));
        arguments.add(1, model(STREET));
        Answer answer = call(arguments.toArray());
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains(complaint);
    }
}
