package org.waterloop.study.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.tank;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Premise;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;

class SupplySecurityTest {
    private static final Cases CASES = new Cases(2, fraction -> true);

    /** A town on two mains, and behind it a village of 10 l/s, which is 864 m³ or 2,880 households, and a farm. */
    private static Model.Builder town() {
        return fedAt(50)
                .set(Options.STOP, hours(24))
                .set(Options.PRESSURE_THRESHOLD, 20.0)
                .add(junction("town", 20))
                .add(junction("bend", 0))
                .add(junction("east", 6))
                .add(junction("square", 0))
                .add(junction("west", 4))
                .add(junction("farm", 1))
                .add(pipe("source", "town"))
                .add(pipe("source", "bend"))
                .add(pipe("bend", "town"))
                .add(pipe("town", "east"))
                .add(pipe("east", "square"))
                .add(pipe("square", "west"))
                .add(pipe("town", "farm"));
    }

    private static Consequence without(String link, Model model, SupplyRule rule) {
        return SupplySecurity.of(Simulation.of(model), rule)
                .assess(List.of(Outage.of(model.links().get(link))), CASES)
                .get(0);
    }

    private static Consequence without(String link, Model.Builder model) {
        return without(link, model.build(), SupplyRule.DUTCH);
    }

    @Test
    void aVillageOnASingleFeedFailsTheRule() {
        Consequence found = without("town-east", town());
        assertThat(found.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(found.required()).isCloseTo(31 * 86.4, within(1e-6));
        assertThat(found.shortfall()).isCloseTo(864, within(1e-6));
        assertThat(found.nodesCutOff()).isEqualTo(3);
        assertThat(found.worstNode()).isEqualTo("east");
        assertThat(found.cluster().nodes()).containsExactlyInAnyOrder("east", "square", "west");
        assertThat(found.cluster().households()).isCloseTo(2880, within(1e-6));
    }

    @Test
    void aSecondMainClearsIt() {
        Consequence found = without("town-east", town().add(pipe("bend", "west")));
        assertThat(found.verdict()).isEqualTo(Verdict.PASS);
        assertThat(found.shortfall()).isZero();
        assertThat(found.worstNode()).isNull();
    }

    @Test
    void aFarmIsTooSmallForTheRuleUnlessTheRuleIsChanged() {
        assertThat(without("town-farm", town()).verdict()).isEqualTo(Verdict.SMALL_CLUSTER);
        assertThat(without("town-farm", town().build(), new SupplyRule(0.75, 288, 0.3, 15, true))
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aNodeGroupIsJudgedAsAWhole() {
        Model model = town().build();
        for (String node : List.of("east", "west")) {
            model = model.with(((Junction) model.nodes().get(node)).withGroup("village"));
        }
        Consequence found = without("square-west", model, SupplyRule.DUTCH);
        assertThat(found.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(found.cluster().name()).isEqualTo("village");
        assertThat(found.cluster().share()).isCloseTo(0.6, within(1e-9));
        assertThat(without("square-west", model, new SupplyRule(0.75, 2000, 0.3, 15, false))
                        .verdict())
                .isEqualTo(Verdict.SMALL_CLUSTER);
    }

    @Test
    void whatOneMainStillBringsFollowsFromThePressure() {
        // 40 l/s of 60 leaves two thirds of the threshold.
        Model.Builder model = fedAt(20 * 2 / 3.0 + loss(40))
                .set(Options.PRESSURE_THRESHOLD, 20.0)
                .add(junction("a", 60))
                .add(pipe("source", "a"))
                .add(pipe("a", "source"));
        Consequence found = without("a-source", model);
        assertThat(found.required()).isCloseTo(60 * 3.6, within(1e-9));
        assertThat(found.delivered()).isCloseTo(40 * 3.6, within(0.05));
    }

    @Test
    void noControlOrRuleOpensWhatIsOut() {
        Action open = new Action.SetStatus("town-farm", LinkStatus.OPEN);
        Model.Builder model = town().add(Control.of(open, new Trigger.AtTime(hours(3))))
                .add(new Rule(
                        "open",
                        List.of(List.of(
                                new Premise.OfSystem(Premise.SystemVariable.TIME, Premise.Relation.ABOVE, 7200))),
                        List.of(open),
                        List.of(),
                        0,
                        true));
        assertThat(without("town-farm", model).shortfall()).isCloseTo(86.4, within(1e-6));
    }

    @Test
    void aTowerCarriesItsUsersUntilItIsEmpty() {
        // 5 m of 36 m² last five hours at 10 l/s.
        Model.Builder model = fedAt(40)
                .set(Options.STOP, hours(24))
                .set(Options.PRESSURE_THRESHOLD, 20.0)
                .add(tank("tower", 36, 40, 35, 45))
                .add(junction("a", 10))
                .add(pipe("source", "a"))
                .add(pipe("tower", "a"));
        SupplySecurity study = SupplySecurity.of(Simulation.of(model.build()), SupplyRule.DUTCH);
        List<Consequence> found = study.assess(Outages.SOURCES.in(study.model()), CASES);
        assertThat(found).extracting(each -> each.outage().id()).containsExactly("source", "tower");
        assertThat(found.get(0).delivered()).isCloseTo(180, within(0.05));
        assertThat(found.get(1).verdict()).isEqualTo(Verdict.PASS);
        Impact impact = study.impactOf(found.get(0).outage(), fraction -> true);
        assertThat(impact.consequence()).isEqualTo(found.get(0));
        assertThat(impact.affected()).extracting(Impact.Affected::node).containsExactly("a");
        assertThat(impact.results().node("a").at(hours(4)).demand()).isCloseTo(0.01, within(1e-6));
        assertThat(impact.results().node("a").at(hours(6)).demand()).isZero();
    }

    @Test
    void pumpsSideBySideAreOneStationAndAnInflowIsASource() {
        Model model = town().add(Table.PUMP_CURVES, Curve.of("curve", new Curve.PowerLaw(List.of(new Point(0.03, 20)))))
                .add(junction("manifold", 0))
                .add(junction("well", -2))
                .add(pipe("well", "town"))
                .add(Pipe.of("short", "manifold", "bend", 5, 0.3, 100))
                .add(Pump.of("one", "source", "bend", "curve"))
                .add(Pump.of("far", "source", "town", "curve"))
                .add(Pump.of("two", "source", "manifold", "curve"))
                .build();
        assertThat(Outages.SOURCES.in(model))
                .extracting(Outage::id)
                .containsExactly("source", "well", "one+two", "far");
    }

    @Test
    void undisturbedSupplyIsHeldAgainst150Kilopascals() {
        Model model = fedAt(15 + loss(10))
                .add(junction("low", 10))
                .add(junction("idle", 0))
                .add(pipe("source", "low"))
                .add(pipe("low", "idle"))
                .build();
        assertThat(SupplySecurity.of(Simulation.of(model), SupplyRule.DUTCH).lowPressures())
                .singleElement()
                .satisfies(low -> {
                    assertThat(low.node()).isEqualTo("low");
                    assertThat(low.pressure()).isCloseTo(15, within(1e-3));
                });
    }

    @Test
    void theMaximumDayIsTheOneWithTheMostDemand() {
        Model model = fedAt(50)
                .set(Options.STOP, hours(96))
                .add(Table.DAY_FACTORS, Pattern.of("week", 1, 1.1, 1.4, 0.9))
                .add(Junction.of("a", 0, Demand.of(0.01).withDayFactors("week")))
                .add(pipe("source", "a"))
                .build();
        Model day = StudyDay.busiest(Simulation.of(model), StudyDay.DAY);
        assertThat(day.options().get(Options.START)).isEqualTo(hours(48));
        assertThat(SupplySecurity.of(Simulation.of(day), SupplyRule.DUTCH)
                        .undisturbed()
                        .required())
                .isCloseTo(1.4 * 864, within(1e-6));
    }

    @Test
    void aCaseWithoutASolutionIsNoPassAndTheStudyGoesOn() {
        // No flow is large enough to make a pump of constant power run downhill.
        Model model = town().set(Options.STOP, Duration.ZERO)
                .add(Reservoir.of("ditch", 0))
                .add(Pump.ofPower("downhill", "source", "ditch", 1000))
                .build();
        List<Consequence> found =
                SupplySecurity.of(Simulation.of(model), SupplyRule.DUTCH).assess(Outages.LINKS.in(model), CASES);
        assertThat(found.subList(0, 7)).extracting(Consequence::verdict).containsOnly(Verdict.UNSOLVED);
        assertThat(found.get(7).verdict()).isEqualTo(Verdict.PASS);
    }
}
