package org.waterloop.desktop.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Table;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.workspace.Workspace;

class CaseBrowserTest extends LineFixture {
    private static final Path SAMPLES = Path.of(System.getProperty("waterloop.root"), "../shared/erd");

    private Situation situation() {
        return outcome.situation().getValue();
    }

    private double read(NodeQuantity quantity, String node) {
        return Measures.of(quantity).read(situation(), model().nodes().position(node));
    }

    private void open(Path database) {
        dialogs.file = database;
        opener.choose();
        jobs.finish();
    }

    @Test
    void aCaseFollowsTheClockAndGivesWayToTheUsersOwnResults() {
        calculate();
        runAndOpen();
        show(0);
        clock.set(Duration.ofHours(1));
        assertThat(browser.overlay().getValue().nodes().byName()).containsOnlyKeys("A");
        assertThat(browser.overlay().getValue().nodes().byName().get("A").text())
                .isEqualTo("Source");
        clock.set(Duration.ofHours(4));
        assertThat(browser.overlay().getValue().nodes().byName()).containsOnlyKeys("A", "B", "C");
        assertThat(read(NodeQuantity.QUALITY, "C")).isCloseTo(1, within(1e-3));
        assertThat(read(NodeQuantity.DEMAND, "C")).isCloseTo(10, within(1e-3));
        assertThat(Wording.ENGLISH.heading(Measures.of(NodeQuantity.QUALITY), situation()))
                .isEqualTo("Quality (mg/L)");
        assertThat(read(NodeQuantity.HEAD, "C")).isNaN();
        assertThat(situation().wholeResults()).isEmpty();
        assertThat(Measures.usual(Table.NODES, situation())).isEqualTo(Measures.of(NodeQuantity.QUALITY));

        browser.leave();
        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.CURRENT);
        assertThat(browser.overlay().getValue().isEmpty()).isTrue();
    }

    @Test
    void onlyTheCaseThatWasChosenLastShowsUntilTheNextCalculation() {
        runAndOpen();
        browser.show(0);
        show(2);
        assertThat(outcome.trial().getValue()).isEqualTo("Case 2 of line.erd");
        calculate();
        assertThat(browser.shown().getValue()).isEmpty();
        assertThat(dialogs.told).isEmpty();
    }

    @Test
    void withAnotherProjectOpenTheDatabaseBringsItsOwnNetworkAndTellsItsUnits() {
        runAndOpen();
        project.switchTo(Workspace.open(file, home));
        assertThat(browser.database().getValue()).isEmpty();
        open(file.resolveSibling("line-1.qual.erd"));
        assertThat(model().options().get(Options.FLOW_UNIT)).isEqualTo(FlowUnit.LPS);
        assertThat(((Pipe) model().links().get("AB")).length()).isCloseTo(1718.87, within(1e-6));
        show(1);
        clock.set(Duration.ofHours(3));
        assertThat(read(NodeQuantity.QUALITY, "C")).isCloseTo(1, within(1e-3));
        assertThat(read(NodeQuantity.QUALITY, "A")).isZero();
    }

    @Test
    void aDamagedDatabaseSaysSoAndTheOpenOneStays() throws IOException {
        runAndOpen();
        open(Files.writeString(file.resolveSibling("broken.erd"), "not a database"));
        assertThat(dialogs.told).singleElement().asString().contains("broken.erd", "ERD error");
        Files.write(file.resolveSibling("line-1.qual.erd"), new byte[3]);
        show(2);
        assertThat(dialogs.told.get(1)).contains("Case 2 cannot be shown", "line-1.qual.erd");
        assertThat(browser.shown().getValue()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "net1-rle/net1,GPM",
        "net1-lzma/net1,GPM",
        "net1-dpx/dpx,GPM",
        "arsenic-msx-rle/arsenic,CMH",
        "arsenic-msx-lzma/arsenic,CMH",
        "epa-net3-bio/Net3_bio,GPM",
        "epa-net3-ecoli/Net3_EColi_TSB,GPM"
    })
    void theEpasDatabasesOpenWithoutAProjectAndShowEachSpecies(String name, FlowUnit unit) {
        assumeTrue(Files.isDirectory(SAMPLES));
        project.switchTo(null);
        open(SAMPLES.resolve(name + ".erd"));
        Database database = browser.database().getValue().orElseThrow(() -> new AssertionError(dialogs.told));
        assertThat(model().options().get(Options.FLOW_UNIT)).isEqualTo(unit);
        for (int species : database.species()) {
            browser.chooseSpecies(species);
            show(0);
            boolean wall = database.isOnWall(species);
            assertThat(Measures.has(Measures.of(LinkQuantity.QUALITY), situation()))
                    .isEqualTo(wall);
            assertThat(Measures.has(Measures.of(NodeQuantity.QUALITY), situation()))
                    .isEqualTo(!wall);
            assertThat(browser.overlay().getValue().links().byName().isEmpty()).isEqualTo(!wall);
        }
    }
}
