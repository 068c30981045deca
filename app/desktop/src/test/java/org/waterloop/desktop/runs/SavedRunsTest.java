package org.waterloop.desktop.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Runs;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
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
        runs.describe(entry, "Earlier", "");
        jobs.finish();
        assertThat(outcome.runs().reference().getValue().map(Runs.Named::name)).contains("Earlier");
        assertThat(outcome.runs().find("Before")).isEmpty();

        dialogs.answer = "Delete";
        runs.delete(runs.contents().getValue().runs().get(0));
        jobs.finish();
        assertThat(runs.contents().getValue().runs()).isEmpty();
    }

    @Test
    void aRunOnShowIsStillASavedOneInTheNextWindow() {
        calculate();
        Results results = outcome.situation().getValue().results().orElseThrow();
        outcome.runs().put("Before", results);
        outcome.showLoaded(results, outcome.statusLog());
        Outcome heir = new Outcome(project, clock);
        heir.takeOver(outcome);
        assertThat(heir.freshness().getValue()).isEqualTo(Outcome.Freshness.LOADED);
    }

    @Test
    void aBareResultsFileIsNotSavedWithItsStandInModel() {
        SavedRuns runs = new SavedRuns(project, outcome, home, jobs, dialogs);
        outcome.showBare(Simulation.of(model()).run());
        assertThat(runs.maySave()).isFalse();
        assertThat(dialogs.told).singleElement().asString().contains(".WLR");
        calculate();
        assertThat(runs.maySave()).isTrue();
    }
}
