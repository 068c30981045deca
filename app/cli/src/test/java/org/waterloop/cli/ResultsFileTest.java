package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.Formats;
import org.waterloop.formats.results.CsvResults;
import org.waterloop.formats.results.OutColumn;
import org.waterloop.formats.results.OutFile;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.results.Runner;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

/** The references were written by EPANET 2.3.5. */
class ResultsFileTest extends CommandFixture {
    private Path resource(String name) throws IOException {
        try (InputStream stored = getClass().getResourceAsStream(name)) {
            Files.copy(name.endsWith(".gz") ? new GZIPInputStream(stored) : stored, file(name));
        }
        return file(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "mixing_2comp", "statistic_range", "leakage_us_pda", "rules_priority_else"})
    void everyColumnAgreesWithEpanet(String name) throws IOException {
        assertThat(call("run", resource(name + ".inp"), "--out", file("ours.out"))
                        .status())
                .isZero();
        try (OutFile ours = OutFile.open(file("ours.out"));
                OutFile theirs = OutFile.open(resource(name + ".out.gz"))) {
            assertThat(ours.links()).isEqualTo(theirs.links());
            assertThat(ours.periodCount()).isEqualTo(theirs.periodCount());
            for (int period = 0; period < ours.periodCount(); period++) {
                for (OutColumn column : OutColumn.values()) {
                    assertThat(ours.column(period, column))
                            .as("%s in period %d", column, period)
                            .containsExactly(theirs.column(period, column), within(0.03f));
                }
            }
        }
    }

    @Test
    void compareNamesTheElementAndTimeOfTheLargestDifference() throws IOException {
        call("run", model(STREET), "--out", file("a.out"));
        call(
                "run",
                model(STREET.replace("Ash 10 20", "Ash 10 72 Peak").replace("LPS", "CMH")
                        + "[PATTERNS]\nPeak 1 1.5 1\n"),
                "--out",
                file("b.out"));
        assertThat(call("compare", file("a.out"), file("b.out")).out())
                .containsPattern("flow +10.0000 l/s +Main +1:00 +20.0000 +30.0000");
    }

    @Test
    void compareRefusesWhatIsNoWholeResultsFile() throws IOException {
        Path model = model(STREET);
        call("run", model, "--out", file("a.out"));
        Files.write(file("b.out"), Arrays.copyOf(Files.readAllBytes(file("a.out")), 1100));
        assertThat(call("compare", file("a.out"), file("b.out")).err()).contains("b.out", "cut short");
        assertThat(call("compare", model, file("a.out")).err()).contains("no results file");
    }

    @Test
    void resultsOnDiskAreTheSameAsInMemory() throws IOException {
        Path model = resource("mixing_2comp.inp");
        Simulation simulation = Simulation.of(Formats.read(model).orThrow());
        Results spilled = new Runner(simulation, model, new OutputFiles(List.of()))
                .withMemory(2000)
                .run(fraction -> true);
        assertThat(table(spilled)).isEqualTo(table(simulation.run()));
    }

    private static String table(Results results) throws IOException {
        StringWriter text = new StringWriter();
        new CsvResults(results).writeNodes(text);
        new CsvResults(results).writeLinks(text);
        return text.toString();
    }
}
