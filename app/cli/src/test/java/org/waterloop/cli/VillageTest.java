package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;
import org.waterloop.study.security.Consequence;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.StudyDay;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.SupplySecurity;
import org.waterloop.study.security.Verdict;

/** The walk-through of supply security: Oosteinde hangs on one main, until it gets a second. */
class VillageTest {
    private static final List<String> FEED = List.of("LLW026", "REDUC", "LOD001");

    private final Model town = Formats.read(
                    Path.of(System.getProperty("waterloop.root"), "sample-projects/zuiddorp/ZUIDDORP.PRO"))
            .orThrow();

    private static List<Consequence> feedOut(Model model, double households) {
        Simulation whole = Simulation.of(model);
        SupplyRule dutch = SupplyRule.DUTCH;
        SupplyRule rule = new SupplyRule(dutch.share(), households, dutch.householdUse(), dutch.leastPressure(), true);
        return SupplySecurity.of(whole.withModel(StudyDay.busiest(whole, StudyDay.DAY)), rule)
                .assess(
                        FEED.stream()
                                .map(name -> Outage.of(model.links().get(name)))
                                .toList(),
                        Cases.onAllCores());
    }

    @Test
    void theWholeVillageIsDryWithoutItsFeed() {
        List<String> village = town.nodes().stream()
                .map(Node::id)
                .filter(name -> name.startsWith("OD"))
                .toList();

        assertThat(feedOut(town, 500)).hasSameSizeAs(FEED).allSatisfy(outage -> {
            assertThat(outage.verdict()).isEqualTo(Verdict.FAIL);
            assertThat(outage.cluster().nodes()).containsAll(village);
            assertThat(outage.cluster().delivered()).isCloseTo(0, within(1e-6));
        });
    }

    @Test
    void itIsTooSmallForTheDecree() {
        assertThat(feedOut(town, 2000)).extracting(Consequence::verdict).containsOnly(Verdict.SMALL_CLUSTER);
    }

    @Test
    void aSecondMainClearsIt() {
        Model mended = town.with(Pipe.of("second", "TR077", "OD088", 1241, 0.15, 0.00005));

        assertThat(feedOut(mended, 500)).hasSameSizeAs(FEED).allSatisfy(outage -> {
            assertThat(outage.verdict()).isEqualTo(Verdict.PASS);
            assertThat(outage.shortfall()).isCloseTo(0, within(0.05));
        });
    }
}
