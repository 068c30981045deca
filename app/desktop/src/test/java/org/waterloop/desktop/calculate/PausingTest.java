package org.waterloop.desktop.calculate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.state.Origin;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.results.TextReport;
import org.waterloop.model.Action;
import org.waterloop.model.Dimension;
import org.waterloop.model.LimitedOutput;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Options;
import org.waterloop.model.Premise;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Rule;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.edit.Edit;
import org.waterloop.simulation.Pauses;
import org.waterloop.simulation.Results;

class PausingTest extends StreetFixture {
    private final Calculation calculation = new Calculation(project, outcome, clock, jobs, dialogs);

    private Results shown() {
        return outcome.situation().getValue().results().orElseThrow();
    }

    private void perform(Runnable action) {
        action.run();
        jobs.finish();
    }

    private void pauseAt(int minutes) {
        perform(() -> calculation.start(new Pauses(false, Duration.ofMinutes(minutes), null)));
    }

    @Test
    void aLinkClosedAtAPauseCutsOffTheStreetFromThenOnAndTheResultsSaySo() {
        pauseAt(60);
        assertThat(shown().periodCount()).isEqualTo(2);
        assertThat(clock.time().getValue()).isEqualTo(Duration.ofHours(1));
        perform(() -> calculation.steer(run -> run.take(new Action.SetStatus("p2", LinkStatus.CLOSED))));
        assertThat(shown().snapshot(1).node("n10").isCutOff()).isTrue();
        perform(calculation::goOn);
        assertThat(calculation.isUnderWay().get()).isFalse();
        assertThat(shown().snapshot(0).node("n10").pressure()).isCloseTo(25, within(1e-3));
        assertThat(shown().snapshot(2).node("n10").isCutOff()).isTrue();
        assertThat(shown().problems().toString())
                .contains("steered by hand at 1:00: link p2 was closed")
                .doesNotContain("interrupted");
    }

    @Test
    void intervalsAndStepsStopWhereTheyShould() {
        List<Long> minutes = new ArrayList<>();
        calculation
                .pause()
                .subscribe(pause ->
                        pause.ifPresent(at -> minutes.add(at.now().time().toMinutes())));
        perform(() -> calculation.start(new Pauses(false, null, Duration.ofMinutes(45))));
        perform(calculation::goOn);
        assertThat(shown().time(0)).isEqualTo(Duration.ofMinutes(45));
        perform(calculation::step);
        calculation.setPauses(Pauses.NONE);
        perform(calculation::goOn);
        assertThat(minutes).containsExactly(0L, 45L, 60L);
        assertThat(shown().periodCount()).isEqualTo(3);
        assertThat(shown().problems()).isEmpty();
    }

    @Test
    void aPauseThatArrivesUnderAnotherScenarioIsDropped() {
        project.apply("Plan", new Edit.Add(Table.SCENARIOS, Scenario.of("plan"), Edit.Add.LAST));
        calculation.start(new Pauses(false, Duration.ofHours(1), null));
        project.activate("plan");
        jobs.finish();

        assertThat(calculation.isUnderWay().get()).isFalse();
        assertThat(outcome.situation().getValue().results()).isEmpty();
    }

    @Test
    void stoppingKeepsTheReportingTimesSoFar() {
        pauseAt(90);
        calculation.stop();
        assertThat(calculation.isUnderWay().get()).isFalse();
        assertThat(shown().periodCount()).isEqualTo(2);
        assertThat(shown().problems().toString()).contains("interrupted at 1:30");
    }

    @Test
    void whatAPauseShowsCanBeSavedAndReportedWithItsQuality() throws IOException {
        project.apply("Age", new Edit.SetOption<>(Options.QUALITY, QualityKind.AGE));
        project.apply("All", new Edit.SetOption<>(Options.LIMITED_OUTPUT, LimitedOutput.DEFAULT_YES));
        pauseAt(90);
        Results moment = RunArchive.fromBytes(new RunArchive("street", shown(), outcome.statusLog()).toBytes())
                .results();
        assertThat(moment.time(0)).isEqualTo(Duration.ofMinutes(90));
        calculation.stop();
        RunArchive saved = RunArchive.fromBytes(new RunArchive("street", shown(), outcome.statusLog()).toBytes());
        // Next to no water flows, so it is as old as the run.
        assertThat(Units.of(model().options())
                        .fromModel(
                                Dimension.QUALITY,
                                saved.results().snapshot(1).node("n10").quality()))
                .isCloseTo(1, within(0.01));
        StringWriter report = new StringWriter();
        TextReport.write(saved.results(), "street", saved.log(), report);
        assertThat(report.toString()).contains("interrupted at 1:30").containsPattern("Pressure +Quality");
    }

    @Test
    void cancellingBringsBackTheEarlierResults() {
        calculate();
        Results earlier = shown();
        pauseAt(60);
        calculation.cancel();
        assertThat(shown()).isSameAs(earlier);
    }

    @Test
    void anOrdinaryRunCanBePausedAtOnce() {
        calculation.start();
        perform(calculation::pauseNow);
        assertThat(calculation.isPaused().get()).isTrue();
        perform(calculation::goOn);
        assertThat(shown().periodCount()).isEqualTo(3);
    }

    @Test
    void aRuleThatIsSwitchedOffNoLongerActs() {
        Premise late = new Premise.OfSystem(Premise.SystemVariable.TIME, Premise.Relation.ABOVE, 5000);
        project.apply(
                "Rule",
                new Edit.SetRules(List.of(new Rule(
                        "shut",
                        List.of(List.of(late)),
                        List.of(new Action.SetStatus("p2", LinkStatus.CLOSED)),
                        List.of(),
                        0,
                        true))));
        pauseAt(60);
        perform(() -> calculation.steer(
                calculation.pause().getValue().orElseThrow().switches().get(0)::flipIn));
        assertThat(calculation.pause().getValue().orElseThrow().switches())
                .containsExactly(new Pause.Switch(false, "shut", false));
        perform(calculation::goOn);
        assertThat(shown().snapshot(2).node("n10").isCutOff()).isFalse();
    }

    @Test
    void aChangeThatIsRefusedLeavesTheRunPaused() {
        pauseAt(60);
        perform(() -> calculation.steer(run -> run.take(new Action.SetSetting("p2", 3))));
        assertThat(dialogs.told).singleElement().asString().contains("The run was not changed");
        assertThat(calculation.isPaused().get()).isTrue();
    }

    @Test
    void aRestartGoesOnFromTheStateOnShow() {
        pauseAt(60);
        perform(() -> calculation.steer(run -> run.take(new Action.SetStatus("p2", LinkStatus.CLOSED))));
        calculation.stop();
        perform(calculation::restart);
        assertThat(shown().time(0)).isEqualTo(Duration.ofHours(1));
        assertThat(shown().at(Duration.ofHours(2)).node("n10").isCutOff()).isTrue();
    }

    @Test
    void resultsKnowHowTheyCameAbout() {
        List<Origin> origins = new ArrayList<>();
        outcome.origin().subscribe((before, now) -> origins.add(now));
        pauseAt(60);
        calculation.stop();
        pauseAt(60);
        calculation.cancel();
        pauseAt(60);
        perform(() -> calculation.steer(run -> run.take(new Action.SetStatus("p2", LinkStatus.CLOSED))));
        perform(calculation::goOn);
        perform(calculation::restart);
        perform(calculation::start);
        assertThat(origins)
                .containsExactly(
                        Origin.PAUSED,
                        Origin.STOPPED,
                        Origin.PAUSED,
                        Origin.STOPPED,
                        Origin.PAUSED,
                        Origin.STEERED,
                        Origin.RESTARTED,
                        Origin.CALCULATED);
    }
}
