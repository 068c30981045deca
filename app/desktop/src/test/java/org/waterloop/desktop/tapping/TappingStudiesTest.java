package org.waterloop.desktop.tapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.Study;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.study.fire.FireAnswer;
import org.waterloop.study.fire.FireQuestion;
import org.waterloop.study.flushing.Flush;
import org.waterloop.workspace.Workspace;

class TappingStudiesTest extends StreetFixture {
    private final Moments moments = new Moments(() -> outcome.situation().getValue());

    private <R> StudyModel<R> tab(Study<R> study) {
        return new StudyModel<>(study, project, selection, home, jobs);
    }

    private Findings run(StudyModel<?> tab) {
        tab.run();
        jobs.finish();
        return tab.findings().getValue();
    }

    /** By Hazen-Williams, 300 m of 110 mm and 400 m of 300 mm lose the 10 m that n10 can spare at 62.2 m³/h. */
    @Test
    void theWeakestPlaceComesFirstAndIsRed() {
        StudyModel<FireStudy.Run> tab = tab(new FireStudy(moments));
        tab.field(FireStudy.FLOW).enter("65");
        assertThat(run(tab).verdict()).contains("2 of 3 places cannot give");
        List<FireAnswer> answers = tab.answer().getValue().orElseThrow().answers();
        assertThat(answers).extracting(answer -> answer.site().id()).containsExactly("=n1", "n10", "n2");
        assertThat(3600 * answers.get(1).flow()).isCloseTo(62.2, within(0.1));
        assertThat(tab.overlay().getValue().nodes().byName().get("n10").text()).isEqualTo("below 65");
    }

    @Test
    void theChosenFireShowsTheNodeThatLimitsIt() {
        StudyModel<FireStudy.Run> tab = tab(new FireStudy(moments));
        tab.field(FireStudy.MINIMUM).enter("20");
        run(tab);
        FireStudy.Run run = tab.answer().getValue().orElseThrow();
        assertThat(ChosenFire.among(run, Set.of())).isEmpty();
        ChosenFire fire = ChosenFire.workOut(
                run, ChosenFire.among(run, Set.of(ElementId.node("=n1"))).orElseThrow());
        assertThat(fire.during().nodes().byName().get("n10").text()).isEqualTo("n10 sets the limit");
        assertThat(fire.chart(Palette.LIGHT, true)
                        .series()
                        .get(0)
                        .points()
                        .get(0)
                        .y())
                .isCloseTo(37.5, within(0.01));
    }

    /** 50 m³/h takes 6.7 m from n10, which has 25, and 15.5 m from =n1, which has 37.5. */
    @Test
    void aGivenFlowThatHarmsOthersHasAColourOfItsOwn() {
        StudyModel<FireStudy.Run> tab = tab(new FireStudy(moments));
        tab.field(FireStudy.SOUGHT).set(FireQuestion.Sought.PRESSURE);
        tab.field(FireStudy.FLOW).enter("50");
        tab.field(FireStudy.MINIMUM).enter("20");
        assertThat(run(tab).verdict()).contains("1 of 3 places cannot give");
        Map<String, Shade> shades = tab.overlay().getValue().nodes().byName();
        assertThat(shades.get("=n1").text()).isEqualTo("Too low elsewhere");
        assertThat(shades.get("n10").text()).isEqualTo("15 – 20");
    }

    @Test
    void withoutATimeTheOneThatShowsIsTaken() {
        calculate();
        clock.set(Duration.ofHours(2));
        assertThat(run(tab(new FireStudy(moments))).verdict()).startsWith("At 2:00");
    }

    @Test
    void whatIsMissingIsSaid() {
        StudyModel<FireStudy.Run> fire = tab(new FireStudy(moments));
        fire.field(FireStudy.WHERE).set(FireStudy.Where.SELECTED);
        assertThat(run(fire).verdict()).contains("select junctions or hydrants first");
        assertThat(run(tab(new FlushStudy(moments))).verdict()).contains("name the outlet");
    }

    /** 60 m³/h is 1.75 m/s in 110 mm, so three times 300 m takes 8.6 minutes. */
    @Test
    void flushingTellsTheTimeAndWhoGoesDry() {
        StudyModel<Optional<Flush>> tab = tab(new FlushStudy(moments));
        tab.field(FlushStudy.KIND).set(FlushStudy.Kind.FLOW);
        tab.field(FlushStudy.JUNCTION).enter("n10");
        assertThat(run(tab).verdict()).containsPattern("300 m of pipe .* in 8.6 min");
        tab.field(FlushStudy.LINKS).enter("p3, p2");
        assertThat(run(tab).verdict()).contains("node n10 is cut off");
    }

    @Test
    void aPipeIsClosedByItsValveAndReopenedAgain() {
        StudyModel<Optional<Flush>> tab = tab(new FlushStudy(moments));
        Model valved = model().with(Table.ISOLATION_VALVES, IsolationValve.of("V1", "p2", IsolationValve.End.START));
        FlushStudy.toggle(List.of("p1", "p2", "p3"), tab, valved);
        assertThat(tab.field(FlushStudy.LINKS).text()).isEqualTo("p1; p3");
        assertThat(tab.field(FlushStudy.VALVES).text()).isEqualTo("V1");
        FlushStudy.toggle(List.of("p1", "p2"), tab, valved);
        assertThat(tab.field(FlushStudy.LINKS).text()).isEqualTo("p3");
        assertThat(tab.field(FlushStudy.VALVES).text()).isEmpty();
    }

    @Test
    void stillPipesDoNotCleanThemselves() {
        assertThat(run(tab(new CleaningStudy())).verdict()).contains("0 of 3 pipes", "shorter than a day");
    }

    @Test
    void theVerdictTellsACrewWhereToOpenAndWhatToClose() {
        project.apply(
                "",
                new Edit.Add(
                        Table.ISOLATION_VALVES,
                        IsolationValve.of("V1", "p2", IsolationValve.End.START),
                        Edit.Add.LAST));
        StudyModel<Optional<Flush>> tab = tab(new FlushStudy(moments));
        tab.field(FlushStudy.KIND).set(FlushStudy.Kind.FLOW);
        tab.field(FlushStudy.JUNCTION).enter("n2");
        assertThat(run(tab).verdict()).doesNotContain("Closed");
        tab.field(FlushStudy.VALVES).enter("V1");
        tab.field(FlushStudy.LINKS).enter("p3");
        assertThat(run(tab).verdict()).contains("n2 gives 60.0 m³/h. Closed valves: V1. Closed pipes: p3.");
    }

    @Test
    void aFireHereLeavesTheNextRunItsPlaces() {
        StudyModel<FireStudy.Run> tab = tab(new FireStudy(moments));
        selection.set(List.of(ElementId.node("n2")));
        tab.runOnceWith(FireStudy.WHERE, FireStudy.Where.SELECTED);
        jobs.finish();
        assertThat(tab.answer().getValue().orElseThrow().answers()).hasSize(1);
        assertThat(tab.note().getValue()).isEmpty();
        assertThat(run(tab(new FireStudy(moments))).verdict()).contains("of 3 places");
        assertThat(run(tab).verdict()).contains("of 3 places");
    }

    /** At a point for each metre, n2 is at (200, 200) and n10 at (200, -100); a valve is drawn 14 points into its pipe. */
    @Test
    void theValveUnderTheMouseIsClosedAndNotAnotherOfItsPipe() {
        Model valved = model().with(Table.ISOLATION_VALVES, IsolationValve.of("V1", "p2", IsolationValve.End.END))
                .with(Table.ISOLATION_VALVES, IsolationValve.of("V2", "p2", IsolationValve.End.START));
        Viewport view = new Viewport(new Point(400, 0), 1, 400, 400);
        assertThat(NearValves.at(200, 192, new NetworkShape(valved), view)).containsExactly("V2");
        assertThat(NearValves.at(200, 205, new NetworkShape(valved), view)).isEmpty();

        StudyModel<Optional<Flush>> tab = tab(new FlushStudy(moments));
        FlushStudy.toggleValve("V2", tab, valved);
        assertThat(tab.field(FlushStudy.VALVES).text()).isEqualTo("V2");
        FlushStudy.toggleValve("V2", tab, valved);
        assertThat(tab.field(FlushStudy.VALVES).text()).isEmpty();
    }

    @Test
    void aFlushingActionComesBackWithItsOwnProjectOnly() throws IOException {
        StudyModel<Optional<Flush>> tab = tab(new FlushStudy(moments));
        tab.field(FlushStudy.KIND).set(FlushStudy.Kind.FLOW);
        tab.field(FlushStudy.JUNCTION).enter("=n1");
        tab.field(FlushStudy.LINKS).enter("p3");
        run(tab);

        project.switchTo(Workspace.open(Files.copy(file, file.resolveSibling("other.inp")), home));
        assertThat(tab.field(FlushStudy.LINKS).text()).isEmpty();
        assertThat(tab(new FlushStudy(moments)).request().get(FlushStudy.KIND)).isEqualTo(FlushStudy.Kind.HYDRANT);

        project.switchTo(Workspace.open(file, home));
        assertThat(run(tab).verdict()).contains("=n1 gives", "Closed pipes: p3.");
    }

    @Test
    void anActionOfVersionOneIsReadAndAValveThatHasGoneIsNamed() throws IOException {
        Path kept = home.keptFor(file).runs().resolveSibling("studies.json");
        Files.createDirectories(kept.getParent());
        Files.writeString(kept, """
        {"version": 1, "values": {"studies/flushing": [
          "flushing.kind=FLOW", "flushing.junction=n10", "flushing.valves=V9", "flushing.links=p3"]}}
        """);
        StudyModel<Optional<Flush>> tab = tab(new FlushStudy(moments));
        assertThat(run(tab).verdict()).contains("V9 cannot be closed");
        tab.field(FlushStudy.VALVES).enter("");
        assertThat(run(tab).verdict()).contains("n10 gives", "Closed pipes: p3.");
    }
}
