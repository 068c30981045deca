package org.waterloop.study.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Tank;
import org.waterloop.model.Trigger;
import org.waterloop.simulation.RandomNetworks;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;

/** Holds the shortcuts against solving every step, on random networks from slack to overloaded. */
class ShortcutsTest {
    private static Model network(int seed) {
        Random random = new Random(seed * 7919L);
        Model model = seed % 2 == 0 ? RandomNetworks.plain(seed) : RandomNetworks.withDevices(seed);
        for (Node node : model.nodes()) {
            if (node instanceof Tank tank && random.nextBoolean()) {
                String inlet = model.links().stream()
                        .filter(link -> link.from().equals(tank.id()))
                        .findFirst()
                        .orElseThrow()
                        .id();
                model = model.withControls(List.of(
                        Control.of(
                                new Action.SetStatus(inlet, LinkStatus.CLOSED),
                                new Trigger.Pressure(tank.id(), Trigger.Side.ABOVE, 3)),
                        Control.of(
                                new Action.SetStatus(inlet, LinkStatus.OPEN),
                                new Trigger.AtTime(Duration.ofHours(4)))));
            }
        }
        return StudyDay.withThreshold(model, 10 + random.nextInt(20))
                .with(Options.DEMAND_MULTIPLIER, Math.pow(10, -2 * random.nextDouble()));
    }

    /** Each link, and all links at each node, as a valve section would take them. */
    private static List<Outage> outages(Model model) {
        return Stream.concat(
                        Outages.LINKS.in(model).stream(),
                        model.nodes().stream()
                                .map(node -> new Outage(
                                        node.id(),
                                        Outage.Kind.SECTION,
                                        model.links().stream()
                                                .filter(link -> link.from().equals(node.id())
                                                        || link.to().equals(node.id()))
                                                .map(Link::id)
                                                .toList(),
                                        List.of())))
                .toList();
    }

    @Test
    void aShortcutGivesTheAnswerOfAFullRun() {
        int stepsSaved = 0;
        int steps = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 80); seed++) {
            SupplySecurity study =
                    SupplySecurity.of(Simulation.of(network(seed)), new SupplyRule(0.75, 100, 0.3, 15, true));
            List<Outage> outages = outages(study.model());
            List<Consequence> quick = study.assess(outages, Cases.onAllCores());
            List<Consequence> full = study.assessInFull(outages, Cases.onAllCores());
            for (int index = 0; index < outages.size(); index++) {
                Consequence expected = full.get(index);
                Consequence found = quick.get(index);
                String name = "seed " + seed + ", " + expected.outage().id();
                assertThat(found.shortfall())
                        .as(name)
                        .isCloseTo(expected.shortfall(), within(Screen.TOLERANCE + 1e-4 * expected.shortfall()));
                assertThat(found.verdict()).as(name).isEqualTo(expected.verdict());
                steps += expected.solvedSteps();
                stepsSaved += expected.solvedSteps() - found.solvedSteps();
            }
        }
        assertThat(stepsSaved).as("steps not solved, of %d", steps).isGreaterThan(steps / 5);
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        for (int seed = 0; seed < 10; seed++) {
            SupplySecurity study = SupplySecurity.of(Simulation.of(network(seed)), SupplyRule.DUTCH);
            List<Outage> outages = outages(study.model());
            assertThat(study.assess(outages, new Cases(5, fraction -> true)))
                    .isEqualTo(study.assess(outages, new Cases(1, fraction -> true)));
        }
    }
}
