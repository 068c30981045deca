package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Changes.at;
import static org.waterloop.simulation.Changes.to;
import static org.waterloop.simulation.Networks.hours;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.NewValue.Kind;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;

@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class SituationPropertiesTest {
    private static final List<Kind> OF_PIPES =
            List.of(Kind.LENGTH, Kind.DIAMETER, Kind.ROUGHNESS, Kind.MINOR_LOSS, Kind.CLOSE);

    private static List<NewValue> changesOf(Model model, Random random) {
        List<Pipe> pipes = model.links().stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
        List<NewValue> values = new ArrayList<>(
                List.of(to(Kind.HEAD, "source", 60 + 10 * random.nextDouble()), to(Kind.DEMAND, "n2", 0.004)));
        for (Kind kind : OF_PIPES) {
            Pipe pipe = pipes.get(random.nextInt(pipes.size()));
            double present = kind == Kind.LENGTH
                    ? pipe.length()
                    : kind == Kind.DIAMETER ? pipe.diameter() : kind == Kind.ROUGHNESS ? pipe.roughness() : 20;
            values.add(to(kind, pipe.id(), present * (0.7 + random.nextDouble())));
        }
        return values;
    }

    private static Model edited(Model model, NewValue value) {
        String name = value.target();
        return switch (value.kind()) {
            case HEAD -> model.with(((Reservoir) model.nodes().get(name)).withHead(value.value()));
            case DEMAND ->
                model.with(((Junction) model.nodes().get(name)).withDemands(List.of(Demand.of(value.value()))));
            case CLOSE -> model.with(model.links().get(name).withStatus(LinkStatus.CLOSED));
            default -> model.with(value.alter(model.links().get(name)));
        };
    }

    private static void assertSameFrom(Duration time, Results expected, Results found, double slack) {
        for (int period = expected.periodAt(time); period < expected.periodCount(); period++) {
            Snapshot wanted = expected.snapshot(period);
            Snapshot got = found.at(wanted.time());
            assertThat(got.time()).isEqualTo(wanted.time());
            for (int node = 0; node < wanted.model().nodes().size(); node++) {
                assertThat(got.head(node))
                        .as("node %d at %s", node, got.time())
                        .isCloseTo(wanted.head(node), within(slack));
            }
        }
    }

    @Property(seed = "1")
    void aTimedChangeGivesWhatTheChangedModelGives(@ForAll @IntRange(max = 1_000_000) int seed) {
        Model model = RandomNetworks.plain(seed);
        List<NewValue> values = changesOf(model, new Random(seed));
        Results timed = Simulation.of(model.with(Table.SITUATIONS, at(3).withValues(values)))
                .run();
        Model changed = model.with(Options.START, hours(3));
        for (NewValue value : values) {
            changed = edited(changed, value);
        }
        for (Node node : model.nodes()) {
            if (node instanceof Tank tank) {
                changed = changed.with(tank.withLevels(tank.levels()
                        .withInitial(timed.node(tank.id()).at(hours(3)).head())));
            }
        }
        assertSameFrom(hours(3), Simulation.of(changed).run(), timed, 0.01);
        assertThat(timed.massBalance().orElseThrow().ratio()).isCloseTo(1, within(1e-4));
    }

    @Property(seed = "2")
    void aRestartMatchesTheUnbrokenRun(
            @ForAll @IntRange(max = 1_000_000) int seed, @ForAll @IntRange(min = 1, max = 15) int hour) {
        Model model = RandomNetworks.withDevices(seed).with(Options.CYCLES, 2);
        Simulation simulation =
                Simulation.of(model.with(Table.SITUATIONS, at(3).withValues(changesOf(model, new Random(seed)))));
        Results whole = simulation.run();
        assertSameFrom(
                hours(hour), whole, simulation.restartedFrom(whole, hours(hour)).run(), 0.01);
    }
}
