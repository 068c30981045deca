package org.waterloop.desktop.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.model.ElementId;
import org.waterloop.workspace.Workspace;

class LowestPressureSearchTest extends StreetFixture {
    private final LowestPressureSearch search =
            new LowestPressureSearch(outcome.situation(), selection, clock, jobs, dialogs);

    private void searchIn(String input) throws IOException {
        project.switchTo(Workspace.open(Files.writeString(file.resolveSibling("other.inp"), input), home));
        calculate();
        search.start();
        jobs.finish();
    }

    @Test
    void itGoesToTheHighestUserAtItsPeakAndPassesOverNodesWithoutDemand() throws IOException {
        searchIn(STREET.replace("n10 25 0.001", "n10 25 10 peak")
                .replace("=n1 12.5 0", "=n1 45 0")
                .replace("[TIMES]", "[PATTERNS]\npeak 1 3 2\n[TIMES]"));

        assertThat(selection.elements().getValue()).containsExactly(ElementId.node("n10"));
        assertThat(clock.time().getValue()).isEqualTo(Duration.ofHours(1));
    }

    @Test
    void itSaysSoIfNobodyAsksForWater() throws IOException {
        searchIn(STREET.replace("0.001", "0"));

        assertThat(selection.elements().getValue()).isEmpty();
        assertThat(dialogs.told).asString().contains("asks for water");
    }
}
