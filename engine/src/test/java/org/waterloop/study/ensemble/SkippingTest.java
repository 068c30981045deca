package org.waterloop.study.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Mixing;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.simulation.RandomNetworks;
import org.waterloop.simulation.Run;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;

/** On random networks, with every kind of source, reaction and tank, skipping what is clean changes nothing. */
class SkippingTest {
    private static final Duration STEP = Duration.ofMinutes(10);
    private static final int HOURS = 8;

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    private static Model network(long seed, Duration hydraulicStep) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
        Model model = RandomNetworks.withDevices(seed);
        Options options = model.options()
                .with(Options.QUALITY, QualityKind.CHEMICAL)
                .with(Options.STOP_WHEN_UNSOLVED, false)
                .with(Options.HYDRAULIC_STEP, hydraulicStep)
                .with(Options.REPORT_STEP, Duration.ofHours(1))
                .with(Options.PATTERN_STEP, Duration.ofHours(1))
                .with(Options.QUALITY_STEP, STEP)
                .with(Options.QUALITY_TOLERANCE, random.nextBoolean() ? 0.01 : 1e-6)
                .with(Options.BULK_ORDER, random.nextInt(3) == 0 ? 2.0 : 1.0)
                .with(Options.BULK_COEFFICIENT, random.nextBoolean() ? 0 : -5e-6)
                .with(Options.WALL_COEFFICIENT, random.nextInt(3) == 0 ? -2e-6 : 0);
        return model.withOptions(options)
                .withAll(
                        Table.NODES,
                        model.nodes().stream()
                                .map(node -> node instanceof Tank tank
                                        ? tank.withMixing(new Mixing(Mixing.Kind.values()[random.nextInt(4)], 0.3))
                                        : node)
                                .toList());
    }

    private static List<Injection> sources(Model model, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + 2);
        return Stream.generate(() -> {
                    int start = random.nextInt(5);
                    return new Injection(
                            model.nodes()
                                    .get(random.nextInt(model.nodes().size()))
                                    .id(),
                            Source.Kind.values()[random.nextInt(4)],
                            1 + 9 * random.nextDouble(),
                            Duration.ofHours(start),
                            Duration.ofHours(start + 1L + random.nextInt(3)));
                })
                .limit(1 + random.nextInt(4))
                .toList();
    }

    private static Model withSources(Model model, List<Injection> sources) {
        Map<String, Source> byNode = new HashMap<>();
        List<Pattern> patterns = new ArrayList<>();
        for (Injection source : sources) {
            String name = "dose" + patterns.size();
            patterns.add(Pattern.of(
                    name,
                    IntStream.range(0, HOURS)
                            .mapToDouble(hour -> hour >= source.start().toHours()
                                            && hour < source.stop().toHours()
                                    ? 1
                                    : 0)
                            .toArray()));
            byNode.put(source.node(), new Source(source.kind(), source.strength(), name));
        }
        return model.withAll(Table.QUALITY_PATTERNS, patterns)
                .withAll(
                        Table.NODES,
                        model.nodes().stream()
                                .map(node -> node.withSource(byNode.get(node.id())))
                                .toList());
    }

    /** With hydraulic steps as short as the quality steps, an ordinary run shows the water after each of them. */
    private static void assertAsOrdinaryRun(Model model, List<Injection> sources) {
        double[][] expected = new double[model.nodes().size()][HOURS + 1];
        Run run = Simulation.of(withSources(model, sources)).start();
        for (long from = 0; run.advance(); from = run.time().toSeconds()) {
            Snapshot state = run.snapshot();
            for (int node = 0; node < expected.length; node++) {
                expected[node][(int) (from / 3600) + 1] +=
                        state.nodeQuality(node) * (double) (run.time().toSeconds() - from) / 3600;
            }
        }
        Function<Incident, Spread> solver = SolvedFlows.of(Simulation.of(model)).solver();
        solver.apply(new Incident(sources));
        assertClose(model, solver.apply(new Incident(sources)), (node, period) -> expected[node][period]);
    }

    private static void assertClose(Model model, Spread spread, ToDoubleBiFunction<Integer, Integer> expected) {
        for (int node = 0; node < model.nodes().size(); node++) {
            float[] series = spread.series(node);
            for (int period = 0; period <= HOURS; period++) {
                double value = expected.applyAsDouble(node, period);
                assertThat((double) series[period])
                        .as("%s at %d:00", model.nodes().get(node).id(), period)
                        .isCloseTo(value, within(1e-9 + 1e-6 * value));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCaseEqualsAnOrdinaryRunWithItsSources(long seed) {
        Model model = network(seed, STEP);
        assertAsOrdinaryRun(model, sources(model, seed));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void alsoWhenSituationsChangePipesAndTanks(long seed) {
        Model plain = network(seed, STEP);
        String pipe = plain.links().stream()
                .filter(Pipe.class::isInstance)
                .findFirst()
                .orElseThrow()
                .id();
        List<NewValue> values = new ArrayList<>(List.of(new NewValue(NewValue.Kind.DIAMETER, pipe, 0.35)));
        if (plain.nodes().has("t1")) {
            values.add(new NewValue(
                    NewValue.Kind.HEAD,
                    "t1",
                    ((Tank) plain.nodes().get("t1")).levels().initial() + 1));
            values.add(new NewValue(NewValue.Kind.TANK_INFLOW, "t1", 0.002));
        }
        Model model = plain.withAll(
                Table.SITUATIONS,
                List.of(ChangeSituation.of("works", Duration.ofHours(3), values.toArray(NewValue[]::new))));
        assertAsOrdinaryRun(model, sources(model, seed));
    }

    /** Sources of no strength at all other nodes have every node mixed from start to stop. */
    @ParameterizedTest
    @MethodSource("seeds")
    void soItDoesWhenStepsAreTakenTogether(long seed) {
        Model model = network(seed, Duration.ofHours(1));
        List<Injection> sources = sources(model, seed);
        Stream<Injection> everywhere = model.nodes().stream()
                .map(node -> new Injection(node.id(), Source.Kind.SETPOINT, 0, Duration.ZERO, Duration.ofHours(HOURS)));
        SolvedFlows flows = SolvedFlows.of(Simulation.of(model));
        Spread full = flows.solver()
                .apply(new Incident(Stream.concat(everywhere, sources.stream()).toList()));
        assertClose(model, flows.solver().apply(new Incident(sources)), (node, period) -> full.series(node)[period]);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void earlierCasesLeaveNoTrace(long seed) {
        Model model = network(seed, Duration.ofHours(1));
        SolvedFlows flows = SolvedFlows.of(Simulation.of(model));
        Function<Incident, Spread> used = flows.solver();
        for (int number = 0; number < 4; number++) {
            Incident incident = new Incident(sources(model, 4 * seed + number));
            assertThat(valuesOf(used.apply(incident)))
                    .isEqualTo(valuesOf(flows.solver().apply(incident)));
        }
    }

    private static List<String> valuesOf(Spread spread) {
        return Arrays.stream(spread.nodes())
                .mapToObj(node -> node + Arrays.toString(spread.series(node)))
                .toList();
    }
}
