package org.waterloop.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.model.Model;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Source;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.ensemble.Incident;
import org.waterloop.study.ensemble.Injection;
import org.waterloop.study.ensemble.SolvedFlows;
import org.waterloop.study.ensemble.Spread;

/**
 * The cases of Net1.tsg beside the database that the EPA's program made of them with EPANET 2.00.12. Both merge parcels that
 * differ less than 0.01 mg/l, each at its own moments, and they cut the quality steps differently where the pump switches,
 * which moves a front by part of a step. So a value may be off by that tolerance and a hundredth of the case's peak.
 */
class EnsembleAgreementTest {
    private static final Path FOLDER = Path.of(System.getProperty("waterloop.root"), "../shared/erd/net1-rle");
    private static final List<Incident> CASES = List.of(
            Incident.of(at("10", Source.Kind.MASS, 1000 / 60.0, 0, 2)),
            Incident.of(at("12", Source.Kind.SETPOINT, 5, 1, 4)),
            Incident.of(at("11", Source.Kind.FLOW_PACED, 2.5, 6, 12), at("22", Source.Kind.FLOW_PACED, 2.5, 6, 12)),
            // In 2.00.12 a source at a reservoir reaches the network a step late; 2.3.5 has it there at once, as we do.
            Incident.of(
                    new Injection("9", Source.Kind.CONCENTRATION, 1.5, Duration.ofMinutes(5), Duration.ofHours(24))),
            Incident.of(at("32", Source.Kind.MASS, 0, 0, 1)));

    private Model model;
    private SolvedFlows flows;

    private static Injection at(String node, Source.Kind kind, double strength, int start, int stop) {
        return new Injection(node, kind, strength, Duration.ofHours(start), Duration.ofHours(stop));
    }

    @BeforeEach
    void solve() throws IOException {
        Assumptions.assumeTrue(Files.isDirectory(FOLDER));
        model = Formats.read(FOLDER.resolve("Net1.inp")).orThrow();
        flows = SolvedFlows.of(Simulation.of(model));
    }

    /** The kind, case, species, element, period and value. */
    private static List<String[]> rows(String kind) throws IOException {
        return Files.readAllLines(FOLDER.resolve("net1.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[0].equals(kind))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void theConcentrationsAgree(int number) throws IOException {
        double[][] expected = new double[model.nodes().size()][flows.means().periodCount()];
        rows("nodeC").stream()
                .filter(row -> Integer.parseInt(row[1]) == number)
                .forEach(row -> expected[model.nodes().position(row[3])][Integer.parseInt(row[4])] =
                        Double.parseDouble(row[5]));
        double peak =
                Arrays.stream(expected).flatMapToDouble(Arrays::stream).max().orElseThrow();
        Spread spread = flows.solver().apply(CASES.get(number));
        double total = 0;
        double off = 0;
        for (int node = 0; node < expected.length; node++) {
            for (int period = 0; period < expected[node].length; period++) {
                // With its pump off, 2.00.12 shows a reservoir without its source; 2.3.5 shows what it last gave, as we
                // do.
                if (!(model.nodes().get(node) instanceof Reservoir)) {
                    double found = spread.series(node)[period];
                    assertThat(found)
                            .as("node %d at %d:00", node, period)
                            .isCloseTo(expected[node][period], within(0.01 + 0.01 * peak));
                    total += expected[node][period];
                    off += Math.abs(found - expected[node][period]);
                }
            }
        }
        assertThat(off).isLessThanOrEqualTo(0.01 * total);
    }

    @Test
    void theMeanFlowsAgree() throws IOException {
        double gallonsPerMinute = 15_850.323;
        assertThat(rows("flow"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(gallonsPerMinute
                                * flows.means()
                                        .flow(
                                                Integer.parseInt(row[4]),
                                                model.links().position(row[3])))
                        .isCloseTo(Double.parseDouble(row[5]), within(0.05)));
    }
}
