package org.waterloop.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.tank;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Demand;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.Remarks;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;
import org.waterloop.study.Cases;
import org.waterloop.study.calibration.Estimate.Standing;

class FitTest {
    private static final Cases ONE_THREAD = new Cases(1, fraction -> true);
    private static final List<Gauge> GAUGES = List.of(
            new Gauge("a", Observable.PRESSURE),
            new Gauge("b", Observable.PRESSURE),
            new Gauge("c", Observable.HEAD),
            new Gauge("source-a", Observable.FLOW),
            new Gauge("a-c", Observable.FLOW));

    /** A main to a loop of older pipes, with a spur that carries nothing. */
    private static Model town(HeadLossFormula formula, double main, double loop, double north, double south) {
        double roughness = formula.isDarcyWeisbach() ? 0.0005 : 120;
        return fedAt(60)
                .set(Options.HEAD_LOSS_FORMULA, formula)
                .set(Options.STOP, hours(23))
                .add(Table.PATTERNS, Pattern.of("day", 0.3, 0.5, 1.4, 1.2, 1.0, 1.6))
                .set(Options.DEFAULT_PATTERN, "day")
                .add(junction("a", 0))
                .add(junction("b", 15 * north).withGroup("north"))
                .add(junction("c", 10 * south).withGroup("south"))
                .add(junction("end", 0))
                .add(tagged(pipe("source", "a").withRoughness(roughness * main), "main"))
                .add(tagged(pipe("a", "b").withDiameter(0.15).withRoughness(roughness * loop), "loop"))
                .add(tagged(pipe("a", "c").withDiameter(0.15).withRoughness(roughness * loop), "loop"))
                .add(tagged(pipe("b", "c").withDiameter(0.1).withRoughness(roughness * loop), "loop"))
                .add(tagged(pipe("c", "end").withRoughness(roughness), "spur"))
                .build();
    }

    private static Pipe tagged(Pipe pipe, String tag) {
        return pipe.withRemarks(Remarks.NONE.withTag(tag));
    }

    /** From an ordinary run, so that the fit's own way of reading gauges is checked too. */
    private static List<Measurement> measure(Model truth, List<Gauge> gauges, long seed) {
        Results results = Simulation.of(truth).run();
        Random noise = new Random(seed);
        List<Measurement> measurements = new ArrayList<>();
        for (int period = 0; period < results.periodCount(); period++) {
            Snapshot now = results.snapshot(period);
            for (Gauge gauge : gauges) {
                boolean flow = gauge.quantity() == Observable.FLOW;
                double uncertainty = flow ? 0.2 * LITRE : 0.1;
                double exact = flow
                        ? now.link(gauge.place()).flow()
                        : now.node(gauge.place()).head();
                measurements.add(
                        new Measurement(gauge, now.time(), exact + uncertainty * noise.nextGaussian(), uncertainty));
            }
        }
        return measurements;
    }

    private static List<Group> groups(Model model) {
        return Stream.concat(PipeGrouping.TAG.in(model).stream(), DemandGrouping.GROUP.in(model).stream())
                .toList();
    }

    private static Fit fit(Model model, List<Measurement> measurements, List<Group> groups, Cases cases) {
        return Calibration.of(Simulation.of(model), measurements, fraction -> true)
                .fit(groups, cases);
    }

    private static Estimate of(Fit fit, String name) {
        return fit.estimates().stream()
                .filter(estimate -> estimate.group().name().text().endsWith(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"HAZEN_WILLIAMS, 1.1, 0.7", "COLEBROOK_WHITE, 0.4, 5", "SWAMEE_JAIN, 3, 0.2"})
    void plantedFactorsLieInTheirIntervalsNineteenTimesInTwenty(HeadLossFormula formula, double main, double loop) {
        Model model = town(formula, 1, 1, 1, 1);
        Map<String, Double> planted = Map.of("main", main, "loop", loop, "north", 1.2, "south", 0.85);
        int inside = 0;
        for (int seed = 0; seed < 40; seed++) {
            Fit fit =
                    fit(model, measure(town(formula, main, loop, 1.2, 0.85), GAUGES, seed), groups(model), ONE_THREAD);
            for (Map.Entry<String, Double> truth : planted.entrySet()) {
                Estimate estimate = of(fit, truth.getKey());
                assertThat(estimate.standing()).isEqualTo(Standing.DETERMINED);
                assertThat(estimate.factor())
                        .isCloseTo(truth.getValue(), withinPercentage(formula.isDarcyWeisbach() ? 30 : 5));
                inside += estimate.low() <= truth.getValue() && truth.getValue() <= estimate.high() ? 1 : 0;
            }
            assertThat(fit.problems()).isEmpty();
        }
        // Of 160, 152 are expected; intervals twice as wide would hold them all.
        assertThat(inside).isBetween(144, 159);
    }

    @Test
    void oneMeasurementGivesTheFactorAndIntervalOfTheTextbookFormula() {
        Model model = fedAt(50).add(junction("a", 40)).add(pipe("source", "a")).build();
        double lost = loss(40) / Math.pow(0.8, 1.852);
        Measurement measured = new Measurement(new Gauge("a", Observable.PRESSURE), Duration.ZERO, 50 - lost, 0.2);

        Estimate estimate = fit(model, List.of(measured), PipeGrouping.ALL.in(model), ONE_THREAD)
                .estimates()
                .get(0);

        assertThat(estimate.factor()).isCloseTo(0.8, within(1e-3));
        assertThat(Math.log(estimate.high() / estimate.factor()))
                .isCloseTo(1.96 * 0.2 / (1.852 * lost), withinPercentage(1));
    }

    @Test
    void theEditGivesTheFittedModelAndLeavesAloneWhatNoMeasurementFeels() {
        Model model = town(HeadLossFormula.HAZEN_WILLIAMS, 1, 1, 1, 1);
        List<Measurement> measured = measure(town(HeadLossFormula.HAZEN_WILLIAMS, 1.1, 0.7, 1.2, 0.85), GAUGES, 1);
        Fit fit = fit(model, measured, groups(model), ONE_THREAD);
        Model fitted = fit.edit().applyTo(model);

        assertThat(of(fit, "spur").standing()).isEqualTo(Standing.NOT_FELT);
        assertThat(fitted.links().get("c-end")).isEqualTo(model.links().get("c-end"));
        assertThat(((Pipe) fitted.links().get("b-c")).roughness()).isCloseTo(84, within(2.0));
        assertThat(((Junction) fitted.nodes().get("b")).demands().get(0).average())
                .isCloseTo(18 * LITRE, withinPercentage(2));
        assertThat(Calibration.of(Simulation.of(fitted), measured, fraction -> true)
                        .agreement()
                        .pairs())
                .isEqualTo(fit.after().pairs());
        assertThat(fit.edit().inverseIn(model).applyTo(fitted)).isEqualTo(model);
    }

    @Test
    void theAnswerIsTheSameOnAnyNumberOfThreads() {
        Model model = town(HeadLossFormula.COLEBROOK_WHITE, 1, 1, 1, 1);
        List<Measurement> measured = measure(town(HeadLossFormula.COLEBROOK_WHITE, 0.4, 5, 1.2, 0.85), GAUGES, 2);
        Fit alone = fit(model, measured, groups(model), ONE_THREAD);

        for (int threads : new int[] {2, 7}) {
            Fit together = fit(model, measured, groups(model), new Cases(threads, fraction -> true));
            assertThat(together.estimates()).isEqualTo(alone.estimates());
            assertThat(together.after().pairs()).isEqualTo(alone.after().pairs());
        }
    }

    private static Fit ofTwoPipesInSeries(double pressure) {
        Model model = fedAt(50)
                .add(junction("a", 0))
                .add(junction("b", 20))
                .add(tagged(pipe("source", "a"), "first"))
                .add(tagged(pipe("a", "b"), "second"))
                .build();
        Measurement measured = new Measurement(new Gauge("b", Observable.PRESSURE), Duration.ZERO, pressure, 0.1);
        return fit(model, List.of(measured), PipeGrouping.TAG.in(model), ONE_THREAD);
    }

    @Test
    void pipesInSeriesShareAChangeThatIsNeededAndAreSaidToTradeOff() {
        Fit fit = ofTwoPipesInSeries(50 - 2 * loss(20) / Math.pow(0.8, 1.852));

        assertThat(fit.estimates()).allSatisfy(estimate -> {
            assertThat(estimate.factor()).isCloseTo(0.8, within(0.005));
            assertThat(estimate.correlation()).isLessThan(-0.99);
        });
        assertThat(of(fit, "first").standing()).isEqualTo(Standing.POORLY_DETERMINED);
        assertThat(of(fit, "first").partner()).isEqualTo(of(fit, "second").group());
    }

    @Test
    void pipesInSeriesAreLeftAloneIfNoChangeIsNeeded() {
        Fit fit = ofTwoPipesInSeries(50 - 2 * loss(20) + 0.1);

        assertThat(fit.estimates()).extracting(Estimate::standing).containsOnly(Standing.NOT_SEPARABLE);
        assertThat(fit.changesAnything()).isFalse();
    }

    @Test
    void aFactorStopsAtItsBoundAndSaysSo() {
        Model model = town(HeadLossFormula.HAZEN_WILLIAMS, 1, 1, 1, 1);
        List<Group> narrow = groups(model).stream()
                .map(group -> group.within(new Bounds(0.9, 1.3)))
                .toList();
        Fit fit =
                fit(model, measure(town(HeadLossFormula.HAZEN_WILLIAMS, 1, 0.6, 1, 1), GAUGES, 3), narrow, ONE_THREAD);

        assertThat(of(fit, "loop").factor()).isEqualTo(0.9);
        assertThat(of(fit, "loop").standing()).isEqualTo(Standing.AT_BOUND);
        assertThat(fit.problems().toString()).contains("far larger than the uncertainties");
        assertThatThrownBy(() -> new Bounds(1.1, 2)).hasMessageContaining("on either side of 1");
    }

    @Test
    void aSpikeDoesNotDecideTheFit() {
        Model model = town(HeadLossFormula.HAZEN_WILLIAMS, 1, 1, 1, 1);
        List<Measurement> measured = measure(town(HeadLossFormula.HAZEN_WILLIAMS, 1.1, 0.7, 1, 1), GAUGES, 4);
        measured.add(new Measurement(GAUGES.get(0), hours(5.5), 0, 0.1));

        assertThat(of(fit(model, measured, groups(model), ONE_THREAD), "main").factor())
                .isCloseTo(1.1, within(0.03));
    }

    /** The feed opens and closes on the level of the tower, some three times a day. */
    private static Model tower(double north, double south) {
        return fedAt(45)
                .set(Options.STOP, hours(72))
                .add(tank("tower", 100, 31, 25, 35))
                .add(junction("a", 10 * north).withGroup("north"))
                .add(junction("b", 8 * south).withGroup("south"))
                .add(pipe("source", "tower"))
                .add(pipe("tower", "a"))
                .add(pipe("a", "b"))
                .add(Control.of(
                        new Action.SetStatus("source-tower", LinkStatus.OPEN),
                        new Trigger.Head("tower", Trigger.Side.BELOW, 30)))
                .add(Control.of(
                        new Action.SetStatus("source-tower", LinkStatus.CLOSED),
                        new Trigger.Head("tower", Trigger.Side.ABOVE, 32)))
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tower", "a"})
    void cyclesThatAreOutOfStepWithTheMeasuredOnesAreBroughtIntoStep(String gauged) {
        Model model = tower(1, 1);
        List<Gauge> gauges = List.of(new Gauge(gauged, Observable.HEAD), new Gauge("b", Observable.HEAD));
        Fit fit = fit(model, measure(tower(1.5, 1.1), gauges, 5), DemandGrouping.GROUP.in(model), ONE_THREAD);

        assertThat(10 * of(fit, "north").factor() + 8 * of(fit, "south").factor())
                .isCloseTo(23.8, within(0.1));
        assertThat(fit.after().score()).isLessThan(1.2);
    }

    @Test
    void trialModelsThatLoseAGaugeArePassedOver() {
        // With 11 % more demand the tank runs dry before the last measurement, which cuts the node off.
        Model model = fedAt(0).set(Options.STOP, hours(9))
                .add(tank("tower", 36, 30, 20, 40))
                .add(junction("a", 10))
                .add(pipe("tower", "a"))
                .add(pipe("source", "a").withStatus(LinkStatus.CLOSED))
                .build();
        List<Measurement> measured = List.of(
                new Measurement(new Gauge("tower-a", Observable.FLOW), hours(1), 12 * LITRE, LITRE / 10),
                new Measurement(new Gauge("a", Observable.HEAD), hours(9), 19, 1));
        Fit fit = fit(model, measured, DemandGrouping.ALL.in(model), ONE_THREAD);

        assertThat(fit.estimates().get(0).factor()).isBetween(1.1, 10 / 9.0 + 1e-3);
        assertThat(fit.after().of(Observable.HEAD).count()).isOne();
        assertThat(fit.problems().toString()).contains("could not be solved were passed over");
    }

    @Test
    void aFitCanBeCancelled() {
        Model model = town(HeadLossFormula.HAZEN_WILLIAMS, 1, 1, 1, 1);
        List<Measurement> measured = measure(town(HeadLossFormula.HAZEN_WILLIAMS, 1.1, 0.7, 1, 1), GAUGES, 6);

        assertThatThrownBy(() -> fit(model, measured, groups(model), new Cases(3, fraction -> fraction < 0.1)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void groupsAreNamedAfterWhatTheyShareAndInflowsAreInNone() {
        Model model = town(HeadLossFormula.SWAMEE_JAIN, 1, 2, 1, 1)
                .with(Junction.of("end", 0, Demand.of(-LITRE), Demand.of(LITRE).withGroup("farms")));
        Function<List<Group>, List<String>> names = groups -> groups.stream()
                .map(group -> group.name() + ": " + group.members().size())
                .toList();

        assertThat(names.apply(PipeGrouping.DIAMETER.in(model)))
                .containsExactly("pipes of 100 mm: 1", "pipes of 150 mm: 2", "pipes of 200 mm: 2");
        assertThat(names.apply(PipeGrouping.ROUGHNESS.in(model)))
                .containsExactly("roughness 0.5 mm: 2", "roughness 1 mm: 3");
        assertThat(names.apply(DemandGrouping.CATEGORY.in(model)))
                .containsExactly("demand of category farms: 1", "demand without a category: 2");
        assertThat(names.apply(DemandGrouping.PATTERN.in(model))).containsExactly("demand with pattern day: 3");
    }
}
