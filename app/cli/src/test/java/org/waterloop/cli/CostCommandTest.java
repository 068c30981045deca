package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class CostCommandTest extends CommandFixture {
    /** 20 l/s by 30 m is 5.881 kW, and twice that at 50 %. */
    private static final String LIFT = """
            [RESERVOIRS]
            Lake 0
            Top 30
            [PUMPS]
            =P Lake Top HEAD 1
            [CURVES]
            1 20 30
            [ENERGY]
            Global Efficiency 50
            Global Price 0.1
            [TIMES]
            Duration 2
            [OPTIONS]
            Units LPS
            """;

    @Test
    void itPrintsAndWritesTheAccounts() throws IOException {
        Answer answer = call("cost", model(LIFT), "--csv", file("out"));
        assertThat(answer.out()).containsPattern("Pump =P +11.8 +23.5 +11.8 +144 +2.0 +2.35 +16.34");
        assertThat(Files.readAllLines(file("out/pumping_totals.csv")).get(2)).startsWith("'=P,pump,11.76");
        assertThat(Files.readAllLines(file("out/pumping.csv")))
                .hasSize(7)
                .last()
                .asString()
                .matches(
                        "7200,'=P,pump,72(\\.0+\\d)?,5.881\\d*,11.76\\d*,0.01633\\d*,5.881\\d*,11.76\\d*,11.76\\d*,23.52.*");
    }

    @Test
    void aSavedRunKeepsThem() throws IOException {
        Results results = Simulation.of(Formats.read(model(LIFT)).orThrow()).run();
        RunArchive saved =
                RunArchive.fromBytes(new RunArchive("lift", results, new StatusLog(results.model())).toBytes());
        assertThat(saved.results().energy().accounts())
                .hasSize(2)
                .isEqualTo(results.energy().accounts());
    }

    @Test
    void aModelWithoutPumpsIsRefused() throws IOException {
        Answer answer = call("cost", model(STREET));
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains("has no pumps");
    }

    @Test
    void theSampleTownKeepsItsTariffsInAnInpFile() throws IOException {
        Path town = Path.of(System.getProperty("waterloop.root"), "sample-projects/zuiddorp/ZUIDDORP.PRO");
        assertThat(call("convert", town, file("town.inp")).status()).isZero();
        assertThat(Files.readString(file("town.inp"))).containsPattern("(?i)pump +AANJAAG +price +0.28");
        assertThat(Formats.read(file("town.inp")).orThrow().links().get("AANJAAG"))
                .isEqualTo(Formats.read(town).orThrow().links().get("AANJAAG"));
    }
}
