package org.waterloop.study.fire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.simulation.RandomNetworks;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;
import org.waterloop.study.Cases;

/** The search on a moment against plain bisection, in which each flow is a demand in a run of its own. */
class QuickSearchTest {
    private static final double RESIDUAL = 12;
    private static final double MINIMUM = 8;

    /** A demand that is added to the model would fall with the pressure, where a fire flow does not. */
    private static Model fixed(Model model) {
        return model.with(Options.PRESSURE_THRESHOLD, 0.0).with(Options.STOP, Duration.ZERO);
    }

    private static Results run(Model model, String site, double flow) {
        Junction junction = (Junction) model.nodes().get(site);
        return Simulation.of(model.with(
                        junction.withDemands(List.of(junction.demands().get(0), Demand.of(flow)))))
                .run();
    }

    private static boolean holds(Snapshot rest, Snapshot fire, String site, boolean elsewhere) {
        List<Node> nodes = rest.model().nodes();
        return fire.node(site).pressure() >= RESIDUAL
                && zoneOf(site, fire).stream()
                        .map(rest.model().nodes()::position)
                        .filter(node -> rest.delivered(node) == rest.demandEntered(node))
                        .noneMatch(node -> fire.delivered(node) < rest.delivered(node))
                && IntStream.range(0, nodes.size())
                        .filter(node -> nodes.get(node) instanceof Junction
                                && !nodes.get(node).id().equals(site))
                        .noneMatch(node -> elsewhere
                                && rest.pressure(node) >= MINIMUM
                                && (fire.isCutOff(node)
                                        ? fire.demandEntered(node) > 0
                                        : fire.pressure(node) < MINIMUM));
    }

    /** The nodes that share their water with the site: a fire may not take theirs. */
    private static Set<String> zoneOf(String site, Snapshot fire) {
        List<Link> free = fire.model().links().stream()
                .filter(link -> fire.link(link.id()).state().isOpen())
                .filter(link -> !(link instanceof Valve valve
                        && Set.of(ValveType.FCV, ValveType.PSV).contains(valve.type())
                        && fire.link(link.id()).state() == LinkState.ACTIVE))
                .toList();
        Set<String> zone = new HashSet<>(List.of(site));
        for (int size = 0; size < zone.size(); ) {
            size = zone.size();
            for (Link link : free) {
                if (zone.contains(link.from()) || zone.contains(link.to())) {
                    zone.addAll(List.of(link.from(), link.to()));
                }
            }
        }
        return zone;
    }

    private static double bisect(Model model, String site, boolean elsewhere) {
        Snapshot rest = run(model, site, 0).snapshot(0);
        double low = 0;
        double high = 4;
        for (int step = 0; step < 17; step++) {
            double flow = (low + high) / 2;
            Results results = run(model, site, flow);
            if (results.isSolved() && holds(rest, results.snapshot(0), site, elsewhere)) {
                low = flow;
            } else {
                high = flow;
            }
        }
        return low;
    }

    @Test
    void bothFindTheSameFlow() {
        for (long seed = 0; seed < Integer.getInteger("seeds", 40); seed++) {
            Model model = fixed(seed % 4 == 0 ? RandomNetworks.plain(seed) : RandomNetworks.withDevices(seed));
            boolean elsewhere = seed % 3 == 0;
            FireQuestion question = FireQuestion.flowAt(RESIDUAL);
            FireFlow study = FireFlow.of(
                    Simulation.of(model).momentAt(Duration.ZERO, fraction -> true),
                    elsewhere ? question.keepingElsewhere(MINIMUM, false) : question);
            for (String site : List.of("n1", "n4")) {
                double plain = bisect(model, site, elsewhere);
                assertThat(study.assess(Site.at(site)).flow())
                        .as("seed %d, %s", seed, site)
                        .isCloseTo(plain, within(1e-3 * plain + 5e-5));
            }
        }
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        for (long seed = 0; seed < 10; seed++) {
            Model model = RandomNetworks.withDevices(seed);
            FireFlow study = FireFlow.of(
                    Simulation.of(model).momentAt(Duration.ofHours(2), fraction -> true),
                    FireQuestion.flowAt(RESIDUAL).keepingElsewhere(MINIMUM, true));
            List<Site> sites = Site.junctionsOf(model);
            assertThat(study.assess(sites, new Cases(3, fraction -> true)))
                    .isEqualTo(study.assess(sites, new Cases(1, fraction -> true)));
        }
    }
}
