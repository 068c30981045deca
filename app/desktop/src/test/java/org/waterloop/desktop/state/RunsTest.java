package org.waterloop.desktop.state;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class RunsTest extends StreetFixture {
    private final Runs runs = outcome.runs();

    @Test
    void aNewRunOfTheSameNameBecomesTheReference() {
        Results second = Simulation.of(model()).run();
        runs.put("Base", Simulation.of(model()).run());
        runs.put("Peak", Simulation.of(model()).run());
        runs.compareWith("Base");
        runs.put("Base", second);
        assertThat(runs.all().getValue()).extracting(Runs.Named::name).containsExactly("Base", "Peak");
        assertThat(runs.reference().getValue()).contains(new Runs.Named("Base", second));
        runs.remove("Base");
        assertThat(runs.reference().getValue()).isEmpty();
    }

    @Test
    void runsGoToTheNextWindowButNotToTheNextProject() {
        runs.put("Base", Simulation.of(model()).run());
        runs.compareWith("Base");
        Outcome heir = new Outcome(new OpenProject(), new Clock());
        heir.takeOver(outcome);
        project.switchTo(null);
        assertThat(runs.all().getValue()).isEmpty();
        assertThat(runs.reference().getValue()).isEmpty();
        assertThat(heir.runs().reference().getValue().map(Runs.Named::name)).contains("Base");
    }
}
