package org.waterloop.study.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.litres;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.tank;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waterloop.model.Action;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Control;
import org.waterloop.model.Demand;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Node;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.LinkFields;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class ExtractTest {
    /** A source, a loop a-b-c, and beyond it d with a tank, whose level opens and closes a-c. */
    private static Model.Builder town() {
        return fedAt(50)
                .set(Options.STOP, hours(12))
                .set(Options.DEFAULT_PATTERN, "day")
                .set(Options.DEMAND_MULTIPLIER, 1.2)
                .add(Table.PATTERNS, Pattern.of("day", 0.5, 1, 1.5))
                .add(Table.PATTERNS, Pattern.of("far", 1, 2))
                .add(junction("a", 2))
                .add(junction("b", 4))
                .add(junction("c", 3))
                .add(Junction.of("d", 0, Demand.of(5 * LITRE).withPattern("far")))
                .add(tank("tank", 100, 40, 30, 48))
                .add(pipe("source", "a"))
                .add(pipe("a", "b"))
                .add(pipe("b", "c"))
                .add(pipe("a", "c"))
                .add(pipe("c", "d"))
                .add(pipe("d", "tank"))
                .add(Table.ISOLATION_VALVES, IsolationValve.of("in", "a-b", IsolationValve.End.START))
                .add(Table.ISOLATION_VALVES, IsolationValve.of("out", "c-d", IsolationValve.End.START))
                .add(Control.of(
                        new Action.SetStatus("a-c", LinkStatus.CLOSED),
                        new Trigger.Pressure("tank", Trigger.Side.ABOVE, 41.3)));
    }

    private static Extract extract(Model whole, Boundaries kind, String... links) {
        return Extract.of(whole, Stream.of(links).map(ElementId::link).toList(), kind, fraction -> true);
    }

    private static void assertAgrees(Model whole, Extract extract) {
        Results expected = Simulation.of(whole).run();
        Results found = Simulation.of(extract.model()).run();
        assertThat(found.periodCount()).isEqualTo(expected.periodCount());
        for (int period = 0; period < expected.periodCount(); period++) {
            for (Node node : extract.model().nodes()) {
                assertThat(found.snapshot(period).node(node.id()).head())
                        .as("%s in period %d", node.id(), period)
                        .isCloseTo(expected.snapshot(period).node(node.id()).head(), within(1e-3));
            }
            for (Link link : extract.model().links()) {
                assertThat(litres(found.snapshot(period), link.id()))
                        .as("%s in period %d", link.id(), period)
                        .isCloseTo(litres(expected.snapshot(period), link.id()), within(0.01));
            }
        }
        assertThat(extract.agreement().head().size()).isLessThan(1e-3);
    }

    @ParameterizedTest
    @EnumSource(names = {"FLOWS", "HEADS"})
    void aLoopRunsAsItDidThoughTheTankThatSwitchesItIsGone(Boundaries kind) {
        Model whole = town().build();
        Extract loop = extract(whole, kind, "a-b", "b-c", "a-c");
        assertAgrees(whole, loop);
        assertThat(loop.model().nodes().get("a")).isInstanceOf(Reservoir.class);
        assertThat(loop.model().nodes().get("c"))
                .isInstanceOf(kind == Boundaries.HEADS ? Reservoir.class : Junction.class);
        assertThat(loop.model().controls()).hasSize(2).allMatch(control -> control.trigger() instanceof Trigger.AtTime);
        assertThat(loop.notes().toString()).contains("a control of link a-c is left out");
        assertThat(loop.model().isolationValves()).extracting(Element::id).containsExactly("in");
        assertThat(loop.model().all(Table.PATTERNS).has("far")).isFalse();
    }

    @Test
    void eachSeparatePieceGetsAHead() {
        Model whole = town().build();
        assertAgrees(whole, extract(whole, Boundaries.FLOWS, "a-b", "c-d"));
    }

    @Test
    void aTankInThePartFillsAsItDid() {
        Model whole = town().build().withControls(List.of()).with(Options.STOP, hours(4));
        Extract end = extract(whole, Boundaries.FLOWS, "c-d", "d-tank");
        assertAgrees(whole, end);
        assertThat(end.model().nodes()).noneMatch(Reservoir.class::isInstance);
    }

    @ParameterizedTest
    @EnumSource(names = {"FLOWS", "HEADS"})
    void aTankAlsoFollowsASwitchElsewhereWithinAnHour(Boundaries kind) {
        Model whole = town().build();
        assertAgrees(whole, extract(whole, kind, "c-d", "d-tank"));
    }

    @Test
    void aShorterTimeStepAndALateStartDivideThePatterns() {
        Model whole = town().set(Options.HYDRAULIC_STEP, hours(0.5))
                .set(Options.START, hours(2))
                .build();
        Extract loop = extract(whole, Boundaries.FLOWS, "a-b", "b-c", "a-c");
        assertAgrees(whole, loop);
        assertThat(loop.model().all(Table.PATTERNS).get("day").factors()).containsExactly(0.5, 0.5, 1.0, 1.0, 1.5, 1.5);
    }

    @Test
    void theFactorOfASituationDoesNotActOnTheBoundaryTwice() {
        Model whole = town().add(
                        Table.SITUATIONS,
                        ChangeSituation.of("peak", hours(3), new NewValue(NewValue.Kind.DEMAND, "d", 0.02))
                                .withDemandFactor(2.0))
                .build();
        Extract loop = extract(whole, Boundaries.FLOWS, "a-b", "b-c", "a-c");
        assertAgrees(whole, loop);
        assertThat(loop.model().all(Table.SITUATIONS).get("peak").values()).isEmpty();
    }

    @Test
    void aBoundaryBehindAReducingValveStaysAFlow() {
        Model whole = fedAt(50)
                .add(junction("a", 1))
                .add(junction("b", 1))
                .add(junction("c", 10))
                .add(pipe("source", "a"))
                .add(Valve.of("prv", "a", "b", ValveType.PRV, 0.2, 20))
                .add(pipe("b", "c"))
                .build();
        Extract valve = extract(whole, Boundaries.HEADS, "prv");
        assertAgrees(whole, valve);
        assertThat(litres(Simulation.of(valve.model()).run().snapshot(0), "prv"))
                .isCloseTo(11, within(1e-3));
    }

    @Test
    void groupsAndStationsComeWithTheirOwners() {
        Pump pump = Pump.ofPower("pump", "source", "b", 1000);
        Model whole = town().add((Link) LinkFields.STATION.write(pump, "east"))
                .build()
                .with(junction("b", 4).withGroup("street"))
                .withAll(
                        Table.GROUPS,
                        List.of(
                                NodeGroup.of("street").withOwner("district"),
                                NodeGroup.of("district"),
                                NodeGroup.of("other")))
                .withAll(
                        Table.STATIONS,
                        List.of(
                                Station.of("east", Station.Kind.PUMPS),
                                Station.of("west", Station.Kind.PUMPS),
                                Station.of("all", Station.Kind.PARALLEL, "east", "west")));
        Model part = extract(whole, Boundaries.NONE, "pump").model();
        assertThat(part.all(Table.GROUPS)).extracting(Element::id).containsExactly("street", "district");
        assertThat(part.all(Table.STATIONS))
                .containsExactly(
                        Station.of("east", Station.Kind.PUMPS), Station.of("all", Station.Kind.PARALLEL, "east"));
    }

    @Test
    void nodesAloneBringTheLinksBetweenThemAndAPieceWithoutAHeadIsNamed() {
        Extract part = Extract.of(
                town().build(),
                Stream.of("a", "b", "d").map(ElementId::node).toList(),
                Boundaries.NONE,
                fraction -> true);
        assertThat(part.model().links()).extracting(Element::id).containsExactly("a-b");
        assertThat(part.notes().toString()).contains("node d is left out", "the piece with node a has no fixed head");
        assertThatThrownBy(() -> extract(town().build(), Boundaries.NONE)).hasMessageContaining("at least one link");
    }
}
