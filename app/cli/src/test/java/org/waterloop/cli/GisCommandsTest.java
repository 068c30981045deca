package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;

class GisCommandsTest extends CommandFixture {
    private Path town() throws IOException {
        return Files.writeString(file("town.inp"), """
                [JUNCTIONS]
                Dam 2 0
                [RESERVOIRS]
                Well 30
                [PIPES]
                Main Well Dam 520 200 130
                [TIMES]
                DURATION 2:00
                [OPTIONS]
                UNITS LPS
                [COORDINATES]
                Dam 121000 487000
                Well 121300 487400
                """);
    }

    @Test
    void anExportLandsInAmsterdamWithItsResultsAndCanBeImportedAgain() throws IOException {
        assertThat(call("geojson", town(), "--out", file("town.geojson"), "--system", "RD New", "--time", 1)
                        .status())
                .isZero();
        assertThat(Files.readString(file("town.geojson")))
                .contains("\"pressure_m\":28.0", "\"time_s\":3600", "[4.88797", ",52.36982")
                .doesNotContain("crs");
        assertThat(call(
                                "import",
                                "--pipes",
                                file("town.geojson"),
                                "--out",
                                file("NEW.PRO"),
                                "--unit",
                                "roughness=mm",
                                "--column",
                                "roughness=")
                        .out())
                .contains("1 pipe and 2 nodes", "EPSG:28992");
        Model model = Formats.read(file("NEW.PRO")).orThrow();
        assertThat(model.links().get("Main")).isEqualTo(Pipe.of("Main", "Well", "Dam", 520, 0.2, 1e-4));
        assertThat(model.nodes().get("Well")).isInstanceOf(Reservoir.class);
        assertThat(model.nodes().get("Dam").position().distanceTo(new Point(121000, 487000)))
                .isLessThan(0.005);
    }

    @Test
    void withoutASystemAnExportIsRefusedUnlessItIsWantedAsDrawn() throws IOException {
        assertThat(call("geojson", town(), "--out", file("town.geojson")).err()).contains("names no coordinate system");
        assertThat(file("town.geojson")).doesNotExist();
        call("geojson", town(), "--out", file("town.geojson"), "--as-drawn");
        assertThat(Files.readString(file("town.geojson")))
                .contains("\"crs\":null", "[121000,487000]")
                .doesNotContain("pressure_m");
    }

    @Test
    void aRefusedFeatureStopsAnImportUnlessItMayBeSkipped() throws IOException {
        Path pipes = Files.writeString(file("pipes.csv"), "id,from,to,bore\na,Dam,Well,0.1\nb,Dam,Moon,0.1\n");
        List<Object> words = List.of(
                "import",
                "--pipes",
                pipes,
                "--into",
                town(),
                "--out",
                file("more.inp"),
                "--column",
                "diameter=bore",
                "--unit",
                "diameter=m",
                "--report",
                file("report.csv"));
        assertThat(call(words.toArray()).status()).isEqualTo(2);
        assertThat(file("more.inp")).doesNotExist();
        assertThat(Files.readString(file("report.csv"))).contains("refused,pipes.csv,3,,,,,node Moon does not exist");
        assertThat(call(Stream.concat(words.stream(), Stream.of("--skip-refused"))
                                .toArray())
                        .status())
                .isZero();
        assertThat(Formats.read(file("more.inp")).orThrow().links().get("a"))
                .isEqualTo(Pipe.of("a", "Dam", "Well", 500, 0.1, 130));
    }
}
