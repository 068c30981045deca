package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.litres;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.sparse.SolverKind;

/** Branches and chains stay out of the tuned solver's system. EJML takes the whole network, and so checks them. */
class FoldingTest {
    /** A street of three pipes and a throttle between two sources, with a dead end at its middle. */
    private static Model street() {
        return fedAt(50)
                .add(Reservoir.of("other", 50))
                .add(junction("a", 0))
                .add(junction("b", 10))
                .add(junction("c", 0))
                .add(junction("d", 0))
                .add(junction("e", 0))
                .add(junction("end", 5))
                .add(pipe("source", "a"))
                .add(pipe("a", "b"))
                .add(pipe("c", "b"))
                .add(Valve.of("throttle", "c", "d", ValveType.TCV, 0.2, 0))
                .add(pipe("d", "e"))
                .add(pipe("e", "other"))
                .add(pipe("end", "b"))
                .build();
    }

    @Test
    void aClosedLinkInAChainLeavesEachSideToItsOwnEnd() {
        Run run = Simulation.of(street()).start();
        run.takeOut("a-b");
        Snapshot state = run.snapshot();
        assertThat(state.node("a").head()).isCloseTo(50, within(1e-6));
        assertThat(state.node("c").head()).isCloseTo(50 - 2 * loss(15), within(1e-3));
        assertThat(state.node("end").head()).isCloseTo(50 - 3 * loss(15) - loss(5), within(1e-3));
        assertThat(litres(state, "end-b")).isCloseTo(-5, within(1e-5));
    }

    @Test
    void aThrottleInAChainCanStillBeSet() {
        Run run = Simulation.of(street()).start();
        assertThat(litres(run.snapshot(), "a-b")).isLessThan(9);
        run.take(new Action.SetSetting("throttle", 1e12));
        assertThat(litres(run.snapshot(), "a-b")).isCloseTo(15, within(0.01));
    }

    @Test
    void linksThatCloseAndOpenDuringARunGiveWhatTheWholeNetworkGives() {
        for (int seed = 0; seed < 150; seed++) {
            Model model = RandomNetworks.plain(seed).with(Options.QUALITY, QualityKind.NONE);
            Simulation simulation = Simulation.of(model);
            List<Run> runs = List.of(
                    simulation.start(), simulation.withSolver(SolverKind.EJML).start());
            Random random = new Random(seed);
            List<String> some = random.ints(3, 0, model.links().size())
                    .mapToObj(link -> model.links().get(link).id())
                    .toList();
            for (int step = 0; step < 6; step++) {
                Action action =
                        new Action.SetStatus(some.get(step % 3), step < 3 ? LinkStatus.CLOSED : LinkStatus.OPEN);
                runs.forEach(run -> run.take(action));
                assertSame(runs.get(0).snapshot(), runs.get(1).snapshot(), "seed " + seed + ", step " + step);
                runs.forEach(Run::advance);
            }
        }
    }

    private static void assertSame(Snapshot folded, Snapshot whole, String what) {
        for (int node = 0; node < whole.model().nodes().size(); node++) {
            assertThat(folded.head(node)).as(what).isCloseTo(whole.head(node), within(0.005));
        }
        for (int link = 0; link < whole.model().links().size(); link++) {
            assertThat(folded.flow(link)).as(what).isCloseTo(whole.flow(link), within(0.01 * LITRE));
        }
    }
}
