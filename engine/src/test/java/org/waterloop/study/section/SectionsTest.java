package org.waterloop.study.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.model.IsolationValve.End.END;
import static org.waterloop.model.IsolationValve.End.START;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Remarks;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.study.Cases;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.Outages;

/**
 * A ring A-B-C on a feed from R, with a branch C-D-E. Each pipe is 1 km, and each x a valve.
 *
 * <pre>
 * R --x A x-- B --x C --- D x-- E
 *       x-----------x
 * </pre>
 */
class SectionsTest {
    private static final double HOUSEHOLD = 0.3 / 86_400;
    private static final Model TOWN = Model.builder()
            .add(Reservoir.of("R", 40))
            .add(homes("A", 10))
            .add(homes("B", 20))
            .add(homes("C", 30))
            .add(homes("D", 40))
            .add(homes("E", 100))
            .add(pipe("RA"))
            .add(pipe("AB"))
            .add(pipe("BC"))
            .add(pipe("AC"))
            .add(pipe("CD"))
            .add(pipe("DE"))
            .add(Table.ISOLATION_VALVES, IsolationValve.of("ra", "RA", END))
            .add(Table.ISOLATION_VALVES, IsolationValve.of("ab", "AB", START))
            .add(Table.ISOLATION_VALVES, IsolationValve.of("bc", "BC", END))
            .add(Table.ISOLATION_VALVES, IsolationValve.of("ac", "AC", START))
            .add(Table.ISOLATION_VALVES, IsolationValve.of("ca", "AC", END))
            .add(Table.ISOLATION_VALVES, IsolationValve.of("de", "DE", START))
            .build();

    private static Junction homes(String name, int count) {
        return Junction.of(name, 0, Demand.of(count * HOUSEHOLD));
    }

    private static Pipe pipe(String name) {
        return Pipe.of(name, name.substring(0, 1), name.substring(1), 1000, 0.1, 0.0001);
    }

    private static Shutdown burst(Model model, String pipe, String... failing) {
        Sections sections = Sections.of(model);
        return sections.shutDown(sections.containing(ElementId.link(pipe)).orElseThrow(), Set.of(failing));
    }

    @Test
    void valvesPartTheNetwork() {
        assertThat(Sections.of(TOWN).all())
                .map(section -> section.name() + section.links() + section.nodes())
                .containsExactly(
                        "S-RA[RA][R]", "N-A[][A]", "S-AB[AB, BC][B]", "S-CD[CD][C, D]", "S-DE[DE][E]", "S-AC[AC][]");
    }

    @Test
    void theValveToABranchThatGoesDryAnywayStaysOpen() {
        Shutdown shutdown = burst(TOWN, "CD");
        assertThat(shutdown.border()).map(IsolationValve::id).containsExactly("bc", "ca", "de");
        assertThat(shutdown.toClose()).map(IsolationValve::id).containsExactly("bc", "ca");
        assertThat(shutdown.dryNodes()).containsExactly("E");
        assertThat(shutdown.dryLinks()).containsExactly("DE");
        assertThat(shutdown.demandLost() / HOUSEHOLD).isCloseTo(170, within(1e-9));
    }

    @Test
    void aRingFeedsFromItsOtherSideUnlessThatIsClosed() {
        assertThat(burst(TOWN, "AB").dryNodes()).isEmpty();
        Model closed = TOWN.with(pipe("AC").withStatus(LinkStatus.CLOSED));
        assertThat(burst(closed, "AB").dryNodes()).containsExactly("C", "D", "E");
        assertThat(burst(closed, "CD").toClose()).map(IsolationValve::id).containsExactly("bc");
    }

    @Test
    void aFailingValveDrawsInTheSectionBehindIt() {
        Shutdown shutdown = burst(TOWN, "AB", "ab");
        assertThat(shutdown.sections()).map(Section::name).containsExactly("S-AB", "N-A");
        assertThat(shutdown.toClose()).map(IsolationValve::id).containsExactly("ra");
        assertThat(shutdown.dryNodes()).containsExactly("C", "D", "E");
        assertThat(burst(TOWN, "AB", "ab", "ra").sources()).containsExactly("R");
    }

    @Test
    void aTankFeedsBackButNotThroughACheckValve() {
        Model tower = TOWN.with(Reservoir.of("T", 30)).with(pipe("ET"));
        assertThat(burst(tower, "RA").dryNodes()).isEmpty();
        assertThat(burst(tower.with(pipe("CD").withCheckValve(true)), "RA").dryNodes())
                .containsExactly("A", "B", "C");
    }

    @Test
    void theOutletOfHydrantsNeitherFeedsNorJoins() {
        Model model = TOWN.with(Reservoir.of("air", 0))
                .with(Hydrant.of("H1", "E", "air", "1"))
                .with(Hydrant.of("H2", "B", "air", "1"));
        assertThat(burst(model, "CD").dryNodes()).containsExactly("E");
        assertThat(burst(model, "AB").sources()).isEmpty();
        assertThat(Sections.of(model).all()).hasSize(6);
    }

    /**
     * A kilometre is out for 0.1 × 120 = 12 minutes a year. RA dries 200 connections, AB and BC 20, CD 170, DE 100, AC none:
     * 12 × (200 + 40 + 170 + 100) = 6120. One valve in ten fails, and adds for AB and BC 180 at A and 170 at C; for CD 20 at
     * BC; for DE 70; and for AC 10 at A, with which the other 190 go dry, and 170 at C: 1.2 × (700 + 20 + 70 + 370) = 1392.
     */
    @Test
    void minutesLostAreAsByHand() {
        MinutesLost lost = MinutesLost.of(
                Sections.of(TOWN), new LossFigures(0.1, Map.of(), Duration.ofHours(2), 0.1, 0.3), Cases.onAllCores());
        assertThat(lost.perConnectionIfValvesHold()).isCloseTo(6120 / 200.0, within(1e-9));
        assertThat(lost.perConnection()).isCloseTo((6120 + 1392) / 200.0, within(1e-9));
    }

    @Test
    void aTagGivesAPipeItsOwnFailureRate() {
        Model model = TOWN.with(pipe("DE").withRemarks(Remarks.NONE.withTag("AC")));
        LossFigures figures = new LossFigures(0, Map.of("AC", 0.5), Duration.ofHours(1), 0, 0.3);
        assertThat(MinutesLost.of(Sections.of(model), figures, Cases.onAllCores())
                        .perConnection())
                .isCloseTo(0.5 * 60 * 100 / 200, within(1e-9));
    }

    @Test
    void anOutageOfASectionClosesTheLinksAtItsNodesToo() {
        assertThat(Outages.SECTIONS.in(TOWN).get(3))
                .isEqualTo(new Outage("S-CD", Outage.Kind.SECTION, List.of("CD", "BC", "AC", "DE"), List.of()));
        assertThatThrownBy(() -> Outages.SECTIONS.in(TOWN.withAll(Table.ISOLATION_VALVES, List.of())))
                .hasMessageStartingWith("the model has no isolation valves");
    }

    /** Closes just the valves that are said to matter, and floods the network from its sources in the plainest way. */
    @Test
    void onRandomNetworksTheValvesToCloseDryExactlyWhatIsSaid() {
        Random random = new Random(6);
        for (int round = 0; round < 100; round++) {
            Model model = randomNetwork(random);
            Sections sections = Sections.of(model);
            for (Section section : sections.all()) {
                Shutdown shutdown = sections.shutDown(section);
                Set<String> dry = flood(model, List.of(), List.of());
                dry.removeAll(flood(model, shutdown.toClose(), shutdown.sources()));
                assertThat(dry)
                        .containsExactlyInAnyOrderElementsOf(
                                Stream.concat(section.nodes().stream(), shutdown.dryNodes().stream())
                                        .toList());
            }
        }
    }

    private static Model randomNetwork(Random random) {
        Model.Builder model = Model.builder().add(Reservoir.of("0", 10));
        for (int node = 1; node < 30; node++) {
            model.add(node == 17 ? Reservoir.of("17", 10) : homes("" + node, 1));
        }
        for (int link = 1; link < 38; link++) {
            int to = link < 30 ? link : 1 + random.nextInt(29);
            model.add(Pipe.of("L" + link, "" + random.nextInt(to), "" + to, 1, 0.1, 0)
                    .withCheckValve(random.nextInt(8) == 0));
            for (IsolationValve.End end : IsolationValve.End.values()) {
                if (random.nextInt(3) == 0) {
                    model.add(Table.ISOLATION_VALVES, IsolationValve.of(link + end.name(), "L" + link, end));
                }
            }
        }
        return model.build();
    }

    private static Set<String> flood(Model model, List<IsolationValve> closed, List<String> stopped) {
        Set<String> wet = new HashSet<>(List.of("0", "17"));
        wet.removeAll(stopped);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Link link : model.links()) {
                if (closed.stream().noneMatch(valve -> valve.link().equals(link.id()))) {
                    grew |= wet.contains(link.from()) && wet.add(link.to());
                    grew |= !((Pipe) link).checkValve() && wet.contains(link.to()) && wet.add(link.from());
                }
            }
        }
        return wet;
    }
}
