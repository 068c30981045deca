package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.formats.results.OutReader;
import org.waterloop.simulation.Results;

class RestartCommandTest extends CommandFixture {
    /** The tank has 100 m², so it falls by 0.36 m an hour. */
    private static final String TOWER = """
            [JUNCTIONS]
            Ash 0 10
            [TANKS]
            Tower 20 5 0 10 11.283792 0
            [PIPES]
            Main Tower Ash 1000 200 100
            [TIMES]
            Duration 4
            [OPTIONS]
            Units LPS
            """;

    @Test
    void goesOnFromAResultsFileWithOrWithoutItsModel() throws IOException {
        Path model = model(TOWER);
        call("run", model, "--out", file("plain.out"));
        call("run", model, "--out", file("whole.out"), "--with-model");
        for (String saved : List.of("plain.out", "whole.out")) {
            Answer answer =
                    call("run", model, "--restart", file(saved), "--start", 3, "--stop", 6, "--out", file("rest.out"));
            assertThat(answer.out()).contains("3:00 to 6:00", "108.00 m³");
            Results rest = OutReader.read(file("rest.out"), Formats.read(model).model(), fraction -> true);
            assertThat(rest.time(0)).isEqualTo(Duration.ofHours(3));
            assertThat(rest.snapshot(3).node("Tower").head()).isCloseTo(25 - 6 * 0.36, within(1e-4));
        }
    }

    @Test
    void whatCannotBeDoneIsToldAndTheSavedRunStays() throws IOException {
        Path model = model(TOWER);
        Path saved = file("a.out");
        call("run", model, "--out", saved);
        byte[] before = Files.readAllBytes(saved);
        assertThat(call("run", model, "--restart", saved).err()).contains("--start");
        assertThat(call("run", model, "--restart", saved, "--start", "1:10").err())
                .contains("the nearest is 1:00");
        assertThat(call("run", model, "--restart", file("none.out"), "--start", 1)
                        .err())
                .contains("none.out");
        assertThat(call("run", model, "--restart", saved, "--start", 1, "--out", saved)
                        .status())
                .isEqualTo(2);
        assertThat(saved).hasBinaryContent(before);
    }
}
