package org.waterloop.desktop.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.measure.Sentences;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.ElementId;
import org.waterloop.study.security.Assessment;

/** The street is one string of pipes: p1 feeds both users, p2 feeds n10, and p3 nobody. */
class SecurityModelTest extends StreetFixture {
    private StudyModel<Assessment> frame;
    private SecurityModel security;

    @BeforeEach
    void openStudy() {
        SecurityStudy study = new SecurityStudy();
        frame = new StudyModel<>(study, project, selection, home, jobs);
        security = new SecurityModel(study, frame, project, outcome, jobs, dialogs);
        frame.field(SecurityStudy.HOUSEHOLDS).enter("0");
    }

    private String run() {
        frame.run();
        jobs.finish();
        return frame.findings().getValue().verdict();
    }

    private void choose(int row) {
        frame.table().getValue().choose(List.of(row), selection, model());
        jobs.finish();
    }

    @Test
    void outagesAreRankedBelowUndisturbedSupplyAndColoured() {
        assertThat(run()).contains("not met in 2 of 3 outages", "the lowest is 245.2 kPa, at n10");
        assertThat(IntStream.range(0, 4)
                        .mapToObj(row -> frame.table().getValue().cell(row, 1).written(Numerals.ofUser())))
                .containsExactly("nothing", "pipe p1", "pipe p2", "pipe p3");
        Map<String, Shade> links = frame.overlay().getValue().links().byName();
        assertThat(Stream.of("p2", "p3").map(name -> links.get(name).text())).containsExactly("Fails", "Passes");
    }

    @Test
    void aFailureRunStandsInForTheResultsUntilItIsLeft() {
        calculate();
        run();
        frame.table().getValue().choose(List.of(1), selection, model());
        choose(2);

        assertThat(outcome.trial().getValue()).isEqualTo("Failure run with pipe p2 out");
        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.TRIAL);
        assertThat(outcome.situation().getValue().isCutOff(model().nodes().position("n10")))
                .isTrue();
        assertThat(frame.overlay().getValue().nodes().byName()).containsOnlyKeys("n10");

        clock.set(Duration.ofHours(20));
        security.leave();
        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.CURRENT);
        assertThat(outcome.situation().getValue().isCutOff(model().nodes().position("n10")))
                .isFalse();
        assertThat(clock.time().getValue()).isZero();
        assertThat(frame.overlay().getValue().links().title()).isEqualTo("If it is out");
    }

    @Test
    void calculatingOrEditingLeavesIt() {
        run();
        choose(1);
        calculate();
        assertThat(security.failure().getValue()).isEmpty();

        choose(1);
        assertThat(security.failure().getValue()).isPresent();
        setGroundLevel("n2", 7);
        assertThat(security.failure().getValue()).isEmpty();
        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.STALE);
    }

    @Test
    void aPassForTheSelectionSaysThatItIsOnlyThat() {
        frame.field(SecurityStudy.SELECTED).set(true);
        assertThat(run()).contains("none of the parts to take out is selected");

        selection.set(List.of(ElementId.link("p3")));
        assertThat(run()).contains("is met in this one outage", "Only chosen parts");
        selection.set(List.of(ElementId.link("p1"), ElementId.link("p2")));
        assertThat(run()).contains("is not met in any of the 2 outages");
        frame.field(SecurityStudy.HOUSEHOLDS).enter("1000000");
        assertThat(run()).contains("is met in all 2 outages");
    }

    @Test
    void aLowPressureIsListedAndSpoilsTheVerdict() {
        frame.field(SecurityStudy.HOUSEHOLDS).enter("2000");
        frame.field(SecurityStudy.KILOPASCALS).enter("300");
        run();
        frame.showTable(1);

        assertThat(frame.findings().getValue().tone()).isEqualTo(Findings.Tone.BAD);
        assertThat(frame.overlay().getValue().nodes().byName()).containsOnlyKeys("n10");
    }

    @Test
    void everyWordOfTheReportHasItsDutch() throws IOException {
        Pattern sentence = Pattern.compile("wording\\.of\\(\\s*\"([^\"]+)\"");
        Set<String> english = new TreeSet<>();
        try (Stream<Path> files = Files.list(Path.of(
                System.getProperty("waterloop.root"), "app/figures/src/main/java/org/waterloop/figures/security"))) {
            for (Path source : files.toList()) {
                sentence.matcher(Files.readString(source).replaceAll("\"\\s+\\+ \"", ""))
                        .results()
                        .forEach(match -> english.add(match.group(1)));
            }
        }
        assertThat(english).contains("Verdict").isSubsetOf(Sentences.in("nl").keySet());
    }
}
