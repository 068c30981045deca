package org.waterloop.desktop.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.Formats;
import org.waterloop.hydraulics.law.EquivalentRoughness;
import org.waterloop.model.ElementId;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.scenario.ScenarioUpkeep;
import org.waterloop.model.scenario.Variant;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class ScenariosTest extends StreetFixture {
    private static final ElementId MAIN = ElementId.link("p1");
    private static final Optional<String> FIRST = Optional.of("Variant 1");

    private final Scenarios scenarios = new Scenarios(project);
    private final ScenarioResults results = new ScenarioResults(project, outcome);
    private final ScenarioBatch batch = new ScenarioBatch(project, results, jobs, dialogs);

    private Input<Double> diameter() {
        return new Input<>(new FieldSlot<>(MAIN, LinkFields.DIAMETER, "Diameter"), project);
    }

    private double pressure() {
        return outcome.situation()
                .getValue()
                .results()
                .orElseThrow()
                .node("n2")
                .at(Duration.ZERO)
                .pressure();
    }

    private List<String> runNames() {
        return outcome.runs().all().getValue().stream().map(run -> run.name()).toList();
    }

    @Test
    void theSummaryGivesTheTimeAsTheClockDoes() {
        scenarios.create();
        batch.start(() -> {});
        jobs.finish();

        assertThat(batch.table(selection, clock).cell(0, 2).written(Numerals.ofUser()))
                .matches("n10, Day 1 +0[0-2]:00");
    }

    @Test
    void anOverrideShowsWhatItHidesAndCanBeReverted() {
        scenarios.create();
        diameter().enter("400");
        scenarios.create();
        Input<Double> input = diameter();
        assertThat(input.departure().getValue()).contains(new Input.Departure("Base: 300 mm", false));

        input.enter("500");
        assertThat(input.departure().getValue()).contains(new Input.Departure("Base: 300 mm\nVariant 1: 400 mm", true));
        assertThat(ChangeList.of(scenarios.whole(), scenarios.active(), Units.of(model().options()))
                        .rows())
                .extracting(
                        ChangeList.Row::subject,
                        ChangeList.Row::what,
                        ChangeList.Row::before,
                        ChangeList.Row::after,
                        ChangeList.Row::unit)
                .containsExactly(tuple("Link p1", "Diameter", "400", "500", "mm"));

        input.revert();
        assertThat(input.text()).isEqualTo("400");
    }

    @Test
    void theBaseIsSavedWithItsScenarios() {
        scenarios.create();
        diameter().enter("400");
        project.workspace().orElseThrow().saveInput();
        Model saved = Formats.read(file).orThrow();

        assertThat(LinkFields.DIAMETER.number(saved.links().get("p1"))).isCloseTo(0.3, within(1e-12));
        assertThat(LinkFields.DIAMETER.number(
                        Variant.of(saved, "Variant 1").model().links().get("p1")))
                .isCloseTo(0.4, within(1e-12));
    }

    @Test
    void undoGoesToWhereItsStepCanBeSeen() {
        scenarios.create();
        diameter().enter("400");
        project.activate(null);
        assertThat(project.history().getValue().undoName()).contains("Diameter of p1 (Variant 1)");

        project.undo();
        assertThat(project.scenario().getValue()).isEqualTo(FIRST);
        project.undo();
        assertThat(project.scenario().getValue()).isEmpty();
    }

    @Test
    void deletingHandsTheChildrenToTheParent() {
        scenarios.create();
        scenarios.create();
        scenarios.create();
        project.activate("Variant 2");
        assertThat(scenarios.possibleParents()).containsExactly(Optional.empty(), FIRST);

        scenarios.delete();
        assertThat(project.scenario().getValue()).isEqualTo(FIRST);
        assertThat(scenarios.whole().all(Table.SCENARIOS).get("Variant 3").parent())
                .isEqualTo("Variant 1");
    }

    @Test
    void eachKeepsItsResultsAlsoUnderANewName() {
        scenarios.create();
        setGroundLevel("n2", 15);
        batch.start(() -> {});
        jobs.finish();
        assertThat(pressure()).isCloseTo(35, within(0.01));

        new Input<>(new TextSlot(project, true), project).enter("hill");
        assertThat(project.scenario().getValue()).contains("hill");
        assertThat(pressure()).isCloseTo(35, within(0.01));
        assertThat(runNames()).containsExactly("Base", "Scenario hill");

        scenarios.delete();
        assertThat(pressure()).isCloseTo(45, within(0.01));
        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.CURRENT);
        assertThat(runNames()).containsExactly("Base");
    }

    @Test
    void aRunThatEndsAfterTheUserHasLeftGoesToItsOwnScenario() {
        scenarios.create();
        setGroundLevel("n2", 15);
        Results late = Simulation.of(model()).run();
        project.activate(null);
        outcome.show(calculated(late));
        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.NONE);

        scenarios.activateNext();
        assertThat(pressure()).isCloseTo(35, within(0.01));
    }

    @Test
    void aBrokenLineageShowsTheBaseUntilItIsMended() {
        project.apply(
                "Orphan", new Edit.Add(Table.SCENARIOS, Scenario.of("orphan").withParent("gone"), Edit.Add.LAST));
        assertThat(project.check().problems()).isEmpty();

        project.activate("orphan");
        assertThat(project.check().problems())
                .extracting(Problem::toString)
                .containsExactly("scenario gone does not exist");
        assertThatThrownBy(() -> setGroundLevel("n2", 15)).hasMessage("scenario gone does not exist");

        scenarios.buildOn(Optional.empty());
        assertThat(project.check().problems()).isEmpty();
    }

    @Test
    void convertingTheRoughnessesOfTheBaseConvertsThoseOfScenarios() {
        scenarios.create();
        project.apply("Rough", new Edit.SetField<>(MAIN, LinkFields.ROUGHNESS, 100.0));
        project.activate(null);
        project.apply(
                "Formula",
                ScenarioUpkeep.redefine(
                        scenarios.whole(),
                        Options.HEAD_LOSS_FORMULA,
                        any -> EquivalentRoughness.convert(any, HeadLossFormula.CHEZY_MANNING)));
        project.activate("Variant 1");

        // At 1 m/s in 300 mm, C = 100 loses 5.51 m/km, and n = R^(2/3) √S = 0.1778 × 0.0742.
        assertThat(LinkFields.ROUGHNESS.number(model().links().get("p1"))).isCloseTo(0.0132, within(0.0002));
    }
}
