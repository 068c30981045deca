package org.waterloop.desktop.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.state.Runs;
import org.waterloop.workspace.runs.RunEntry;

class SavedRunsTest extends StreetFixture {
    @Test
    void aRunIsSavedShownComparedAndDeleted() {
        SavedRuns runs = new SavedRuns(project, outcome, home, jobs, dialogs);
        calculate();
        runs.save("Before", "");
        jobs.finish();
        setGroundLevel("n2", 8);
        calculate();
        RunEntry entry = runs.contents().getValue().runs().get(0);
        runs.compareWith(entry);
        runs.show(entry);
        jobs.finish();
        assertThat(outcome.runs().reference().getValue().map(Runs.Named::name)).contains("Before");
        assertThat(outcome.situation()
                        .getValue()
                        .results()
                        .orElseThrow()
                        .snapshot(0)
                        .node("n2")
                        .pressure())
                .isCloseTo(45, within(1e-3));
        dialogs.answer = "Delete";
        runs.delete(entry);
        jobs.finish();
        assertThat(runs.contents().getValue().runs()).isEmpty();
    }
}
