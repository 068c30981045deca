package org.waterloop.desktop.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.runs.SavedRuns;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.model.ElementId;
import org.waterloop.model.Options;
import org.waterloop.simulation.Simulation;

class QueryModelTest extends StreetFixture {
    private SavedRuns runs;
    private QueryModel query;

    @BeforeEach
    void create() {
        runs = new SavedRuns(project, outcome, home, jobs, dialogs);
        query = new QueryModel(project, outcome, selection, runs, clock, jobs);
    }

    private Shown ask(String sql) {
        query.sql.set(sql);
        query.ask();
        return settled();
    }

    private Shown settled() {
        jobs.finish();
        return query.shown().getValue();
    }

    @Test
    void anAnswerFollowsTheResultsAndTheClock() {
        assertThat(ask("select distinct time_s from node_results where time_s = @time_s")
                        .verdict())
                .contains("no results");
        calculate();
        clock.set(Duration.ofMinutes(70));
        assertThat(settled().answer().rows()).hasToString("[[3600]]");
    }

    @Test
    void anAnswerNamesItsTimeAsTheClockDoes() {
        outcome.show(calculated(Simulation.of(model().with(Options.CLOCK_START, Duration.ofHours(7)))
                .run()));
        clock.set(Duration.ofHours(1));

        assertThat(ask("select @time_s").verdict()).isEqualTo("1 row at 08:00");
    }

    @Test
    void anAnswerSelectsAndColoursItsElements() {
        ask("select id, length from links where diameter = 110");
        query.selectAll();
        assertThat(selection.elements().getValue()).containsExactly(ElementId.link("p2"), ElementId.link("p3"));
        query.colourBy.set("length");
        Shading shading = query.overlay().getValue().links();
        assertThat(shading.title()).isEqualTo("length (m)");
        assertThat(shading.byName()).containsOnlyKeys("p2", "p3");
    }

    @Test
    void aSavedRunStandsBesideThePresentOne() {
        calculate();
        runs.library()
                .orElseThrow()
                .save(
                        "Before",
                        "",
                        "",
                        new RunArchive("street.inp", Simulation.of(model()).run(), outcome.statusLog()));
        setGroundLevel("n2", 8);
        calculate();
        query.other.set(new RunChoice(RunChoice.Kind.SAVED, "Before"));
        assertThat(ask("select round(a.pressure), round(b.pressure) from node_results a join other.node_results b"
                                + " using (time_s, id) where a.id = 'n2' limit 1")
                        .answer()
                        .rows())
                .hasToString("[[42.0, 45.0]]");
    }

    @Test
    void everyExampleIsAnswered() {
        calculate();
        outcome.runs().put("Same", Simulation.of(model()).run());
        outcome.runs().compareWith("Same");
        selection.set(List.of(ElementId.node("n2")));
        assertThat(SavedQueries.examples())
                .allSatisfy(example -> assertThat(ask(example.sql()).verdict()).matches("\\d+ rows?.*"));
    }
}
