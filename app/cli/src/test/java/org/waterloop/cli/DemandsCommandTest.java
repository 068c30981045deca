package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemandsCommandTest extends CommandFixture {
    private Answer take(String rows, Object... flags) throws IOException {
        Path points = Files.writeString(file("2040.csv"), "node,demand (m3/h)\n" + rows);
        return call(Stream.concat(
                        Stream.of("demands", model(STREET), "--import", points, "--out", file("new.inp")),
                        Stream.of(flags))
                .toArray());
    }

    @Test
    void pointsTakeThePlaceOfArchivedDemands() throws IOException {
        assertThat(take("Ash,36\nAsh,18\n", "--old", "archive", "--separate").status())
                .isZero();
        assertThat(call("demands", file("new.inp"), "--export", file("all.csv")).out())
                .contains(
                        "2040: 15.00 l/s, 0 junctions, 2 points",
                        "Archive: 20.00 l/s, 0 junctions, 1 point, off",
                        "in use: 15.00 l/s");
        assertThat(Files.readString(file("all.csv"))).contains("Ash,,,Archive,20,", "Ash,,,2040,5,");
    }

    @Test
    void theFlowUnitOverrulesTheHeading() throws IOException {
        assertThat(take("Ash,36\n", "--flow-unit", "LPS").out()).contains("read in l/s, together 36.00 l/s");
    }

    @Test
    void likePointsOfAJunctionAreAddedUp() throws IOException {
        assertThat(take("Ash,36\nAsh,18\n").out())
                .contains("2040: 15.00 l/s, 0 junctions, 1 point", "in use: 35.00 l/s");
    }

    @Test
    void aRefusedRowStopsTheImportUnlessItMayBeSkipped() throws IOException {
        Answer stopped = take("Ash,36\nElm,18\n", "--report", file("report.csv"));
        assertThat(stopped.status()).isEqualTo(2);
        assertThat(stopped.err()).contains(":3", "node Elm does not exist");
        assertThat(file("new.inp")).doesNotExist();
        assertThat(Files.readAllLines(file("report.csv"))).endsWith("2,Ash,2040,36,,", "3,,,,,node Elm does not exist");
        assertThat(take("Ash,36\nElm,18\n", "--skip-refused").out()).contains("1 refused", "in use: 30.00 l/s");
    }
}
