package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;

class NetworkCommandsTest extends CommandFixture {
    private static final String TWO_PIPES = STREET.replace("[RESERVOIRS]", "Elm 10 0\n[RESERVOIRS]")
            .replace("Main Lake Ash", "Feed Lake Elm 1000 200 100\nMain Elm Ash");

    @Test
    void anExtractHasTheHeadThatTheFeedLeft() throws IOException {
        Answer answer = call(
                "extract", model(TWO_PIPES), file("part.inp"), "--links", Files.writeString(file("links.txt"), "Main"));
        assertThat(answer.out()).contains("Largest difference in head from the whole network: 0.000 m");
        Snapshot part =
                Simulation.of(Formats.read(file("part.inp")).orThrow()).run().snapshot(0);
        assertThat(part.node("Ash").head()).isCloseTo(50 - 2 * 3.821, within(0.002));
    }

    @Test
    void aPartMustBeChosenAndTheSourceIsNeverOverwritten() throws IOException {
        Path source = model(TWO_PIPES);
        assertThat(call("extract", source, file("part.inp")).err()).contains("one of --links");
        assertThat(call("merge", source, source, source, "--force").status()).isEqualTo(Commands.BAD_INPUT);
        assertThat(source).hasContent(TWO_PIPES);
    }

    @Test
    void aMergerListsConflictsAndConvertsUnits() throws IOException {
        Path theirs = Files.writeString(
                file("theirs.inp"), STREET.replace("Ash 10 20", "Ash 10 36").replace("LPS", "CMH"));
        Answer answer = call("merge", model(STREET), theirs, file("both.inp"), "--rename");
        assertThat(answer.out())
                .contains("node Ash is in both networks; theirs becomes Ash_2")
                .doesNotContain("Lake");
        Snapshot both =
                Simulation.of(Formats.read(file("both.inp")).orThrow()).run().snapshot(0);
        assertThat(both.link("Main").flow()).isCloseTo(0.020, within(1e-6));
        assertThat(both.link("Main_2").flow()).isCloseTo(0.010, within(1e-6));
    }
}
