package org.waterloop.simulation;

import static org.waterloop.simulation.Changes.assertNear;
import static org.waterloop.simulation.Changes.at;
import static org.waterloop.simulation.Changes.course;
import static org.waterloop.simulation.Changes.flows;
import static org.waterloop.simulation.Changes.lasting;
import static org.waterloop.simulation.Changes.to;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.run;

import org.junit.jupiter.api.Test;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue.Kind;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Options;
import org.waterloop.model.Table;

class DemandFactorsTest {
    /** 10 l/s of its own, and a demand point of 4 l/s. */
    private static Model.Builder district(String group, ChangeSituation... situations) {
        Junction junction = Junction.of(
                        "a", 0, Demand.of(0.010), Demand.of(0.004).withGroup("shops"))
                .withGroup(group);
        return lasting(3, fedAt(90).add(junction).add(pipe("source", "a")), situations);
    }

    /** The run, and the categories as tables show them, must both give these litres a second for the hours 0 to 3. */
    private static void assertAsks(Model.Builder model, double... litres) {
        Results results = run(model);

        assertNear(flows(results, "source-a"), litres);
        assertNear(
                course(
                        results,
                        now -> (results.demandEntered("a", 0, now.time()) + results.demandEntered("a", 1, now.time()))
                                / LITRE),
                litres);
    }

    private static ChangeSituation busy() {
        return at(1, to(Kind.GROUP_FACTOR, "north", 1.5), to(Kind.GROUP_FACTOR, "shops", 0.5))
                .withDemandFactor(2.0);
    }

    @Test
    void aDemandPointTakesFourFactorsUntilTheNextSituation() {
        // 1.1 × 2 × 1.5 × (10 + 0.5 × 4) = 39.6
        assertAsks(district("north", busy(), at(3)).set(Options.DEMAND_MULTIPLIER, 1.1), 15.4, 39.6, 39.6, 15.4);
    }

    @Test
    void theGroupFixedTakesOnlyFactorsOfGroups() {
        assertAsks(district("fixed", busy()).set(Options.DEMAND_MULTIPLIER, 1.1), 14, 12, 12, 12);
        assertAsks(district("fixed").set(Options.DEMAND_MULTIPLIER, 3.0), 14, 14, 14, 14);
    }

    @Test
    void anOwnerHandsItsFactorDown() {
        Model.Builder model = district(
                        "north", at(1, to(Kind.GROUP_FACTOR, "town", 2), to(Kind.GROUP_FACTOR, "trade", 1.5)))
                .add(Table.GROUPS, NodeGroup.of("town"))
                .add(Table.GROUPS, NodeGroup.of("trade").withOwner("town"))
                .add(Table.GROUPS, NodeGroup.of("shops").withOwner("trade"));
        assertAsks(model, 14, 22, 22, 22);
    }

    @Test
    void withoutAFactorTheDemandsAreKeptAndNewGroupFactorsIgnored() {
        assertAsks(
                district(
                        "north",
                        busy(),
                        at(2, to(Kind.GROUP_FACTOR, "north", 9)).withDemandFactor(null),
                        at(3, to(Kind.DEMAND, "a", 0.007)).withDemandFactor(null)),
                14,
                36,
                36,
                7);
    }

    @Test
    void aSpecificDemandOverridesAllAndEndsLikeAFactor() {
        assertAsks(
                district(
                                "north",
                                at(1, to(Kind.DEMAND, "a", 0.007)).withDemandFactor(5.0),
                                at(2).withDemandFactor(null),
                                at(3))
                        .set(Options.DEMAND_MULTIPLIER, 2.0),
                28,
                7,
                7,
                28);
    }

    @Test
    void aFactorSwitchesAGroupOnForGood() {
        ChangeSituation[] situations = {at(1, to(Kind.GROUP_FACTOR, "shops", 2)), at(2)};
        assertAsks(
                district("north", situations)
                        .add(Table.GROUPS, NodeGroup.of("shops").withActive(false)),
                10,
                18,
                14,
                14);
        assertAsks(district("north", situations).set(Options.ALL_POINTS_OFF, true), 10, 18, 14, 14);
    }

    @Test
    void aJunctionInAGroupThatIsOffAsksForNothing() {
        assertAsks(district("north").add(Table.GROUPS, NodeGroup.of("north").withActive(false)), 0, 0, 0, 0);
    }
}
