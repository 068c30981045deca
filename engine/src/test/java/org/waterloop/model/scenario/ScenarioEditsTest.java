package org.waterloop.model.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Change;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.edit.OptionChange;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.model.field.ScenarioFields;
import org.waterloop.model.rework.Grouping;

class ScenarioEditsTest {
    private static final ElementId MAIN = ElementId.link("main");
    private Model whole = Model.builder()
            .add(Reservoir.of("R", 40))
            .add(Junction.of("A", 2, Demand.of(0.01), Demand.of(0.02)))
            .add(Pipe.of("main", "R", "A", 500, 0.1, 0.0001))
            .add(Table.SCENARIOS, Scenario.of("wide"))
            .add(Table.SCENARIOS, Scenario.of("later").withParent("wide"))
            .build();

    private void edit(String scenario, Edit edit) {
        whole = ScenarioEdits.within(whole, scenario, edit).applyTo(whole);
    }

    private void set(String scenario, Field<Double> field, double value) {
        edit(scenario, new Edit.SetField<>(MAIN, field, value));
    }

    private Model in(String scenario) {
        return Variant.of(whole, scenario).model();
    }

    private double read(String scenario, Field<Double> field) {
        return field.number(in(scenario).links().get("main"));
    }

    private List<Change> changes(String scenario) {
        return whole.all(Table.SCENARIOS).get(scenario).changes();
    }

    @Test
    void oneFieldIsOverriddenAndTheRestFollowsTheBase() {
        set("wide", LinkFields.DIAMETER, 0.2);
        set(null, LinkFields.LENGTH, 800);
        assertThat(read(null, LinkFields.DIAMETER)).isEqualTo(0.1);
        assertThat(read("later", LinkFields.DIAMETER)).isEqualTo(0.2);
        assertThat(read("later", LinkFields.LENGTH)).isEqualTo(800);
    }

    @Test
    void typingTheInheritedValueEndsTheOverride() {
        set("wide", LinkFields.DIAMETER, 0.2);
        set("wide", LinkFields.DIAMETER, 0.1);
        assertThat(changes("wide")).isEmpty();
    }

    @Test
    void anOverrideOutlivesABaseThatAgreesForAWhile() {
        set("wide", LinkFields.DIAMETER, 0.2);
        set(null, LinkFields.DIAMETER, 0.2);
        set("wide", LinkFields.LENGTH, 600);
        set(null, LinkFields.DIAMETER, 0.15);
        assertThat(read("wide", LinkFields.DIAMETER)).isEqualTo(0.2);
    }

    @Test
    void aRemovedCategoryLeavesTheGroundLevelToTheBase() {
        edit("wide", new Edit.SetField<>(ElementId.node("A"), DemandFields.of(0).average(), null));
        edit(null, new Edit.SetField<>(ElementId.node("A"), NodeFields.ELEVATION, 7.0));
        assertThat(in("wide").nodes().get("A")).isEqualTo(Junction.of("A", 7, Demand.of(0.02)));
    }

    @Test
    void aNewNameHoldsEverywhere() {
        set("wide", LinkFields.DIAMETER, 0.2);
        edit("later", new Edit.Add(Table.LINKS, Pipe.of("second", "R", "A", 500, 0.1, 0.0001), Edit.Add.LAST));
        edit("later", new Edit.Rename(MAIN, "old"));
        edit(null, new Edit.Rename(ElementId.node("A"), "B"));
        edit("later", new Edit.Rename(ElementId.link("second"), "new"));
        assertThat(in(null).links()).extracting(Link::id).containsExactly("old");
        assertThat(in("later").links())
                .containsExactly(
                        Pipe.of("old", "R", "B", 500, 0.2, 0.0001), Pipe.of("new", "R", "B", 500, 0.1, 0.0001));
    }

    @Test
    void aScenariosOwnElementGivesWayToANamesakeInTheBase() {
        edit("wide", new Edit.Add(Table.NODES, Junction.of("B", 1), Edit.Add.LAST));
        edit("later", new Edit.SetField<>(ElementId.node("B"), NodeFields.ELEVATION, 3.0));
        edit(null, new Edit.Add(Table.NODES, Junction.of("B", 9), Edit.Add.LAST));
        assertThat(in("later").nodes()).endsWith(Junction.of("B", 9), Junction.of("B_2", 3));
    }

    @Test
    void aChangeToWhatTheBaseHasLostIsNamed() {
        set("wide", LinkFields.DIAMETER, 0.2);
        edit(null, new Edit.Remove(MAIN));
        assertThat(Variant.of(whole, "later").misfits())
                .extracting(Problem::toString)
                .containsExactly(
                        "warning: scenario wide has a change to link main that no longer fits, and is left out");
    }

    @Test
    void aScenarioCannotBuildOnItself() {
        Edit circle = new Edit.SetField<>(new ElementId(Table.SCENARIOS, "wide"), ScenarioFields.PARENT, "later");
        assertThatThrownBy(() -> edit(null, circle)).hasMessage("scenario wide builds on itself");

        whole = circle.applyTo(whole);
        assertThatThrownBy(() -> in("later")).hasMessage("scenario later builds on itself");
        assertThat(Variant.orBase(whole, "later").model()).isEqualTo(in(null));
        edit("later", ScenarioUpkeep.delete(whole, whole.all(Table.SCENARIOS).get("wide")));
        assertThat(Lineage.of(whole, "later")).containsExactly(Scenario.of("later"));
    }

    @Test
    void aChangeToADeletedElementDoesNotFallOnItsLaterNamesake() {
        set("wide", LinkFields.DIAMETER, 0.2);
        edit(null, new Edit.Remove(MAIN));
        edit(null, new Edit.Add(Table.LINKS, Pipe.of("main", "A", "R", 20, 0.05, 0.0001), Edit.Add.LAST));

        assertThat(read("wide", LinkFields.DIAMETER)).isEqualTo(0.05);
    }

    @Test
    void theBaseCannotTakeANameThatAScenarioUses() {
        edit("wide", new Edit.Add(Table.NODES, Junction.of("B", 1), Edit.Add.LAST));

        assertThatThrownBy(() -> edit(null, new Edit.Rename(ElementId.node("A"), "B")))
                .hasMessage("another scenario, or the base, already has a node B");
    }

    @Test
    void revertingAnAddedNodeTakesItsPipeAlong() {
        Junction end = Junction.of("B", 1);
        edit("wide", new Edit.Add(Table.NODES, end, Edit.Add.LAST));
        edit("wide", new Edit.Add(Table.LINKS, Pipe.of("spur", "A", "B", 20, 0.05, 0.0001), Edit.Add.LAST));
        edit(
                "wide",
                ScenarioUpkeep.revert(
                        whole, whole.all(Table.SCENARIOS).get("wide"), List.of(new Change.Put(Table.NODES, end))));

        assertThat(changes("wide")).isEmpty();
    }

    @Test
    void unitsAreSharedAndTheFormulaIsTheBasesAlone() {
        edit("wide", OptionChange.of(in("wide"), Options.FLOW_UNIT, FlowUnit.GPM));

        assertThat(changes("wide")).isEmpty();
        assertThat(in(null).options().get(Options.FLOW_UNIT)).isEqualTo(FlowUnit.GPM);
        assertThatThrownBy(() ->
                        edit("wide", new Edit.SetOption<>(Options.HEAD_LOSS_FORMULA, HeadLossFormula.CHEZY_MANNING)))
                .hasMessageEndingWith("holds for all scenarios; change it in the base");
    }

    @Test
    void aScenariosOwnRoughnessesKeepTheirNumbersWithThoseOfTheBase() {
        whole = whole.with(Options.HEAD_LOSS_FORMULA, HeadLossFormula.SWAMEE_JAIN)
                .with(Options.FLOW_UNIT, FlowUnit.CMH);
        set("wide", LinkFields.ROUGHNESS, 0.002);
        edit("later", new Edit.Add(Table.LINKS, Pipe.of("second", "R", "A", 500, 0.1, 0.003), Edit.Add.LAST));
        edit(
                null,
                ScenarioUpkeep.redefine(
                        whole,
                        Options.HEAD_LOSS_FORMULA,
                        model -> OptionChange.of(model, Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS)));

        assertThat(read(null, LinkFields.ROUGHNESS)).isCloseTo(0.1, within(1e-12));
        assertThat(read("later", LinkFields.ROUGHNESS)).isCloseTo(2, within(1e-12));
        assertThat(LinkFields.ROUGHNESS.number(in("later").links().get("second")))
                .isCloseTo(3, within(1e-12));
        assertThat(changes("later")).hasSize(1);
    }

    @Test
    void aGroupThatIsMerelyNamedStaysOneGroupInAllScenarios() {
        edit(null, Grouping.assign(in(null), Set.of(ElementId.node("A")), "north"));
        edit("wide", Grouping.put(in("wide"), NodeGroup.of("north").withActive(false)));
        edit(null, Grouping.rename(in(null), "north", "hill"));
        assertThat(in("wide").all(Table.GROUPS))
                .containsExactly(NodeGroup.of("hill").withActive(false));
        assertThat(in(null).all(Table.GROUPS)).containsExactly(NodeGroup.of("hill"));
    }

    @Test
    void renamingSuchAGroupInAScenarioRenamesItForAll() {
        edit(null, Grouping.assign(in(null), Set.of(ElementId.node("A")), "north"));
        edit("wide", Grouping.rename(in("wide"), "north", "hill"));
        assertThat(((Junction) in(null).nodes().get("A")).group()).isEqualTo("hill");
        assertThat(changes("wide")).isEmpty();
    }
}
