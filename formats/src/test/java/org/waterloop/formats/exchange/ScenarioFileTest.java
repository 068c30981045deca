package org.waterloop.formats.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Demand;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.scenario.Variant;
import org.waterloop.simulation.Simulation;

class ScenarioFileTest extends ExchangeFixture {
    private static final String PLAN = """
            ;Summer of 2040
            [DEMANDS]
            ;Junction Demand Pattern Category
             Ash\t30\tday\t;homes
             Ash\t10
            [DIAMETERS]
             Main 250
            [ROUGHNESS]
             Main 110
            [QUALITY]
             Lake 0.8
            [REACTIONS]
             Bulk Main -0.5
             Wall Riser -0.1
             Tank Tower -0.3
            [CONTROLS]
            LINK Riser CLOSED AT TIME 3
            [RULES]
            RULE low ; another than the base's
            IF TANK Tower LEVEL < 3
            THEN PUMP Lift STATUS IS OPEN
            """;

    @Test
    void becomesAScenarioAndAControlSetOfOneName() {
        Model base = model(TOWN);
        Model whole = tried(base, Parcel.EPANET_SCENARIO, PLAN).edit().applyTo(base);
        Model plan = imported(base, Parcel.EPANET_SCENARIO, PLAN);
        assertThat(Variant.of(whole, null).model()).isEqualTo(base);
        assertThat(whole.all(Table.SCENARIOS).get("plan").remarks().note()).isEqualTo("Summer of 2040");
        assertThat(junction(plan, "Ash").demands())
                .containsExactly(Demand.of(0.03).withPattern("day").withGroup("homes"), Demand.of(0.01));
        assertThat(junction(plan, "Oak")).isEqualTo(junction(base, "Oak"));
        assertThat(main(plan).diameter()).isEqualTo(0.25);
        assertThat(main(plan).reactions().bulk()).isCloseTo(-0.5 / 86_400, within(1e-15));
        assertThat(plan.nodes().get("Lake").initialQuality()).isEqualTo(0.8);
        assertThat(plan.controls()).extracting(Control::set).containsExactly("plan");
        assertThat(plan.rules()).extracting(Rule::set).containsExactly("plan");
    }

    @Test
    void doublingDemandAndRoughnessCoefficientLeavesTheLoss() {
        Model plan = imported(model(STREET), Parcel.EPANET_SCENARIO, "[demands]\nAsh 40\n[roughness]\nMain 200\n");
        assertThat(headOfAsh(plan, 0)).isCloseTo(50 - 3.821, within(0.005));
        assertThat(Simulation.of(plan).run().snapshot(0).node("Ash").demand()).isCloseTo(0.04, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(FlowUnit.class)
    void comesBackTheSameInAModelOfOtherUnits(FlowUnit unit) {
        Model base = model(TOWN);
        Model whole = tried(base, Parcel.EPANET_SCENARIO, PLAN).edit().applyTo(base);
        Export export = Export.epanetScenario(whole.with(Options.FLOW_UNIT, unit), "plan", Set.of(Category.values()));
        Model again = tried(base, Parcel.EPANET_SCENARIO, export.text()).edit().applyTo(base);
        assertThat(export.omissions()).isEmpty();
        assertThat(again.all(Table.SCENARIOS).get("plan"))
                .usingRecursiveComparison()
                .withEqualsForType(
                        (one, other) -> Objects.equals(one, other) || Math.abs(one - other) <= 1e-10 * Math.abs(one),
                        Double.class)
                .isEqualTo(whole.all(Table.SCENARIOS).get("plan"));
    }

    @Test
    void whatTheChosenCategoriesLackIsListed() {
        Model base = model(TOWN);
        Export export = Export.epanetScenario(
                withScenario(base, base.with(main(base).withDiameter(0.3).withRoughness(90))),
                "plan",
                Set.of(Category.DIAMETERS));
        assertThat(export.text().lines())
                .containsExactly(
                        ";A plan, for later", ";UNITS LPS METRE", "", "[DIAMETERS]", " Main\t300", " Riser\t150");
        assertThat(omissions(export)).containsExactly("left out: link Main: wall roughness");
    }

    @Test
    void controlsThatAreAllOffAreLeftOut() {
        Model base = model(TOWN)
                .withRules(List.of())
                .withControls(List.of(Control.of(
                        new Action.SetStatus("Main", LinkStatus.CLOSED), new Trigger.AtTime(Duration.ofHours(1)))));
        Export export = Export.epanetScenario(
                withScenario(base, base.with(Options.ALL_CONTROLS_OFF, true)), "plan", Set.of(Category.values()));

        assertThat(export.text()).doesNotContain("CLOSED");
        assertThat(omissions(export)).contains("a control of link Main is off, and is left out");
    }

    @Test
    void mistakesAreReportedByLineAndLeftOut() {
        Import result = tried(model(TOWN), Parcel.EPANET_SCENARIO, """
                [DEMANDS]
                Ash 5 week
                Lake 5
                [DIAMETERS]
                Side 100
                Main 1,250
                Riser 300
                [RULES]
                RULE a
                IF TANK Barrel LEVEL < 3
                THEN PUMP Lift STATUS IS OPEN
                RULE b
                IF TANK Tower LEVEL < 3
                THEN PUMP Lift STATUS IS OPEN
                """);
        assertThat(result.problems())
                .extracting(problem -> problem.place().line())
                .containsExactly(2, 3, 5, 6, 10);
        Model plan = after(model(TOWN), result);
        assertThat(plan.nodes()).isEqualTo(model(TOWN).nodes());
        assertThat(main(plan).diameter()).isEqualTo(0.2);
        assertThat(((Pipe) plan.links().get("Riser")).diameter()).isEqualTo(0.3);
        assertThat(plan.rules()).extracting(Rule::id).containsExactly("b");
    }

    @Test
    void theNameMustBeFreeForBoth() {
        Model whole = model(TOWN).with(Table.CONTROL_SETS, ControlSet.of("plan"));
        Import result = tried(whole, Parcel.EPANET_SCENARIO, PLAN);
        assertThat(errors(result)).containsExactly("plan.txt: there is already a control set named plan");
        assertThat(result.summary()).isEmpty();
    }

    @Test
    void damagedFilesGiveASoundModelOrProblems() {
        mutate(model(TOWN), Parcel.EPANET_SCENARIO, PLAN);
    }
}
