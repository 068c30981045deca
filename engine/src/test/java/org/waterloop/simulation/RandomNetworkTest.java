package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.sparse.SolverKind;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class RandomNetworkTest {
    private static final double FLOW_SLACK = 2e-5;
    private static final double HEAD_SLACK = 0.01;

    @Property(seed = "1")
    void everyStepIsSolvedAndBalances(@ForAll @IntRange(max = 1_000_000) int seed, @ForAll boolean accurate) {
        check(seed, accurate);
    }

    static void check(long seed, boolean accurate) {
        Results results = Simulation.of(RandomNetworks.withDevices(seed).with(Options.ACCURATE, accurate))
                .run();
        assertThat(results.isSolved()).as("%s", results.problems()).isTrue();
        assertThat(results.volumeBalance().totalOut())
                .as("volume")
                .isCloseTo(
                        results.volumeBalance().totalIn(),
                        within(0.1 + 1e-4 * results.volumeBalance().totalIn()));
        boolean held = results.problems().toString().contains("held in one");
        for (int period = 0; period < results.periodCount(); period++) {
            checkContinuity(results.snapshot(period));
            for (Link link : results.model().links()) {
                checkLaw(link, results.snapshot(period), held);
            }
        }
    }

    private static void checkContinuity(Snapshot state) {
        Map<String, Double> inflow = new HashMap<>();
        for (Link link : state.model().links()) {
            inflow.merge(link.to(), state.link(link.id()).flow(), Double::sum);
            inflow.merge(link.from(), -state.link(link.id()).flow(), Double::sum);
        }
        inflow.forEach((node, flow) -> assertThat(state.node(node).demand())
                .as("balance of %s at %s", node, state.time())
                .isCloseTo(flow, within(FLOW_SLACK)));
    }

    private static void checkLaw(Link link, Snapshot state, boolean held) {
        LinkResult result = state.link(link.id());
        double drop = state.node(link.from()).head() - state.node(link.to()).head();
        String what = link.id() + " at " + state.time();
        if (link instanceof Pipe pipe
                && result.state() == LinkState.OPEN
                && !Double.isNaN(drop)
                && state.model().options().get(Options.HEAD_LOSS_FORMULA) == HeadLossFormula.HAZEN_WILLIAMS) {
            double friction = 10.6668
                    * pipe.length()
                    * Math.pow(Math.abs(result.flow()) / pipe.roughness(), 1.852)
                    / Math.pow(pipe.diameter(), 4.871);
            double loss = Math.signum(result.flow())
                    * (friction + pipe.minorLoss() * result.velocity() * result.velocity() / 19.631);
            assertThat(drop).as(what).isCloseTo(loss, within(1e-3 + 1e-4 * Math.abs(loss)));
        }
        if (link instanceof Pump
                || (link instanceof Pipe pipe && pipe.checkValve())
                || (link instanceof Valve valve && valve.type().holdsPressure())) {
            assertThat(result.flow()).as("direction of " + what).isGreaterThan(-FLOW_SLACK);
        }
        if (link instanceof Valve valve && result.flow() > FLOW_SLACK && !held) {
            switch (valve.type()) {
                case PRV ->
                    assertThat(state.node(valve.to()).pressure()).as(what).isLessThan(valve.setting() + HEAD_SLACK);
                case PSV ->
                    assertThat(state.node(valve.from()).pressure())
                            .as(what)
                            .isGreaterThan(valve.setting() - HEAD_SLACK);
                case FCV -> assertThat(result.flow()).as(what).isLessThan(valve.setting() + FLOW_SLACK);
                default -> {}
            }
            assertThat(drop).as("a valve adds no head: " + what).isGreaterThan(-HEAD_SLACK);
        }
    }

    private static void assertSameHeads(Results one, Results other, double tolerance) {
        Duration end = Duration.ofHours(7);
        for (Node node : one.model().nodes()) {
            assertThat(other.node(node.id()).at(end).head())
                    .as(node.id())
                    .isCloseTo(one.node(node.id()).at(end).head(), within(tolerance));
        }
    }

    @Property(seed = "2")
    void theTunedSolverAgreesWithEjml(@ForAll @IntRange(max = 1_000_000) int seed, @ForAll boolean accurate) {
        // A limit on the change in flows, here one that is always met, has both solvers take the whole network.
        Simulation simulation = Simulation.of(
                RandomNetworks.plain(seed).with(Options.ACCURATE, accurate).with(Options.FLOW_CHANGE, 1e6));
        assertSameHeads(simulation.run(), simulation.withSolver(SolverKind.EJML).run(), 1e-5);
    }

    @Property(seed = "2")
    void leavingOutBranchesAndChainsOnlyMovesWhereIterationStops(
            @ForAll @IntRange(max = 1_000_000) int seed, @ForAll boolean accurate) {
        Simulation simulation = Simulation.of(RandomNetworks.plain(seed).with(Options.ACCURATE, accurate));
        // EJML also gets the branches and chains, so it may stop an iteration apart, and an accurate run then takes
        // other steps.
        assertSameHeads(simulation.run(), simulation.withSolver(SolverKind.EJML).run(), 2e-4);
    }

    @Property(seed = "3")
    void orderDirectionAndUnitsDoNotMatter(@ForAll @IntRange(max = 1_000_000) int seed, @ForAll FlowUnit unit) {
        Model model = RandomNetworks.plain(seed);
        Random random = new Random(seed);
        List<Node> nodes = new ArrayList<>(model.nodes());
        List<Link> links = new ArrayList<>(model.links());
        Collections.shuffle(nodes, random);
        Collections.shuffle(links, random);
        links.replaceAll(link -> random.nextBoolean() ? link : link.withRoute(Route.of(link.to(), link.from())));
        Model other =
                model.withAll(Table.NODES, nodes).withAll(Table.LINKS, links).with(Options.FLOW_UNIT, unit);
        assertSameHeads(Simulation.of(model).run(), Simulation.of(other).run(), 2e-3);
    }

    @Property(seed = "4")
    void noMassIsMadeOrLost(@ForAll @IntRange(max = 1_000_000) int seed) {
        Results results = Simulation.of(RandomNetworks.plain(seed)).run();
        assertThat(results.massBalance().orElseThrow().ratio()).isCloseTo(1, within(1e-4));
    }
}
