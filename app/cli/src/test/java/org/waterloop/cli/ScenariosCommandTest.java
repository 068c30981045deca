package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.Formats;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Change;
import org.waterloop.model.ElementId;
import org.waterloop.model.Options;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Value;

/** Twice the flow loses 3.8214 × 2^1.852 = 13.7953 m of the 40. */
class ScenariosCommandTest extends CommandFixture {
    private static final Scenario PEAK =
            Scenario.of("peak", new Change.OfOption(Options.DEMAND_MULTIPLIER.key(), new Value.Decimal(2)));
    private static final Scenario BROKEN =
            Scenario.of("broken", new Change.Removal(ElementId.node("Lake"))).withParent("peak");

    private Path street(Scenario... scenarios) throws IOException {
        Project project = Formats.read(model(STREET));
        WholeSave.withoutBackup(
                project.file(), project.changes(project.model().withAll(Table.SCENARIOS, List.of(scenarios))));
        return project.file();
    }

    @Test
    void runTakesAScenarioWithAndWithoutOtherFlags() throws IOException {
        Path street = street(PEAK, BROKEN);

        assertThat(call("run", street).out()).contains("36.18 m at node Ash");
        assertThat(call("run", "--scenario", "peak", street).out())
                .contains(", scenario peak: ", "288.00 m³", "26.20 m at node Ash");
        assertThat(call("run", street, "--scenario=PEAK", "--stop", "1").out()).contains("144.00 m³", "26.20 m");
        assertThat(call("run", street, "--scenario", "broken").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "check", "bench", "sections", "reliability", "scenarios"})
    void anUnknownNameListsTheKnownOnes(String command) throws IOException {
        Answer answer = call(command, street(PEAK, BROKEN), "--scenario", "winter");

        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains("there is no scenario \"winter\"; choose from \"peak\", \"broken\"");
    }

    @Test
    void checkNamesTheScenarioOfAnError() throws IOException {
        Path street = street(PEAK, BROKEN);
        Answer answer = call("check", street);

        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains("scenario broken: link Main").doesNotContain("scenario peak");
        assertThat(call("check", street, "--scenario", "peak").status()).isZero();
    }

    @Test
    void aBrokenLineageStopsOnlyItsOwnScenario() throws IOException {
        Path street = street(PEAK.withParent("gone"));

        assertThat(call("run", street).status()).isZero();
        assertThat(call("run", street, "--scenario", "peak").err()).contains("scenario gone does not exist");
        assertThat(call("check", street).status()).isEqualTo(2);
        assertThat(call("convert", street, file("out.inp"), "--scenario", "peak")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void convertWritesOneScenarioAsAModelAndOtherwiseKeepsThemAll() throws IOException {
        Path street = street(PEAK);
        call("convert", street, file("peak.inp"), "--scenario", "peak");
        call("convert", street, file("all.inp"));

        assertThat(Formats.read(file("peak.inp")).orThrow().all(Table.SCENARIOS))
                .isEmpty();
        assertThat(call("run", file("peak.inp")).out()).contains("26.20 m");
        assertThat(Formats.read(file("all.inp")).orThrow().all(Table.SCENARIOS)).containsExactly(PEAK);
    }

    @Test
    void severalAreListedOrCalculatedAtOnce() throws IOException {
        Path street = street(PEAK, BROKEN);
        assertThat(call("scenarios", street).out())
                .contains("2 scenarios")
                .containsPattern("broken +on peak +1 change");

        Answer answer = call("scenarios", street, "--csv", folder);
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.out())
                .containsPattern("peak +26.20 m +Ash, 0:00 +288.00 m³ +100.00 %")
                .contains("has errors");
        assertThat(Files.readAllLines(file("scenarios.csv")).get(2)).matches("peak,yes,26\\.20\\d+,Ash,0,288,1,0,0,0");
        assertThat(call("scenarios", street, "peak", "--run").status()).isZero();
    }
}
