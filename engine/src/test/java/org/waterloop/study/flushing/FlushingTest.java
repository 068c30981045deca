package org.waterloop.study.flushing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.litresAtLoss;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waterloop.model.Curve;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.simulation.Moment;
import org.waterloop.simulation.Simulation;

class FlushingTest {
    private static final double AREA = Math.PI * 0.01;
    private static final double VOLUME = 1000 * AREA;

    /** Two equal ways from a head of 80 m to "end", by "north" and by "south". */
    private static Model.Builder ring() {
        return fedAt(80)
                .add(junction("north", 0))
                .add(junction("south", 0))
                .add(junction("end", 0))
                .add(pipe("source", "north"))
                .add(pipe("north", "end"))
                .add(pipe("source", "south"))
                .add(pipe("south", "end"));
    }

    private static Flush flush(Model.Builder model, Outlet outlet, String... closed) {
        return flush(model, outlet, FlushPlan.closing(List.of(closed), List.of()));
    }

    private static Flush flush(Model.Builder model, Outlet outlet, List<ElementId> closed) {
        Moment moment = Simulation.of(model.build()).momentAt(Duration.ZERO, fraction -> true);
        return Flushing.of(moment, new FlushPlan(outlet, closed, 1.5, 3)).orElseThrow();
    }

    private static Outlet litres(double flow) {
        return new Outlet.GivenFlow("end", flow * LITRE);
    }

    private static List<String> names(Flush flush, PipeFlush.Effect effect) {
        return flush.pipes(effect).stream().map(each -> each.pipe().id()).toList();
    }

    @Test
    void aRingIsTooSlowUntilOneWayIsClosed() {
        Flush both = flush(ring(), litres(50));
        assertThat(names(both, PipeFlush.Effect.TOO_SLOW)).hasSize(4);
        assertThat(both.seconds()).isZero();

        Flush one = flush(ring(), litres(50), "south-end");
        assertThat(names(one, PipeFlush.Effect.FLUSHED)).containsExactly("source-north", "north-end");
        assertThat(names(one, PipeFlush.Effect.CLOSED)).containsExactly("south-end");
        assertThat(one.pipes().get(0).velocity()).isCloseTo(0.05 / AREA, within(1e-3));
        assertThat(one.water()).isCloseTo(3 * 2 * VOLUME, within(0.1));
        assertThat(one.seconds()).isCloseTo(3 * 2 * VOLUME / 0.05, within(1.0));
        assertThat(one.lowest().pressure()).isCloseTo(80 - 2 * loss(50), within(0.01));
        assertThat(one.warnings()).isEmpty();
    }

    /** 10 l/s is 0.32 m/s in 200 mm and 0.05 m/s in 500 mm. The town's 60 l/s is 1.9 m/s in 200 mm. */
    @Test
    void pipesThatHardlyNoticeHaveNoEffect() {
        Model.Builder model = fedAt(80)
                .add(junction("a", 0))
                .add(junction("end", 0))
                .add(junction("town", 60))
                .add(pipe("source", "a").withDiameter(0.5))
                .add(pipe("a", "end"))
                .add(pipe("source", "town"));
        Flush flush = flush(model, litres(10));
        assertThat(names(flush, PipeFlush.Effect.TOO_SLOW)).containsExactly("a-end");
        assertThat(names(flush, PipeFlush.Effect.NONE)).containsExactly("source-a", "source-town");
        assertThat(names(flush(model, new Outlet.GivenFlow("town", 10 * LITRE)), PipeFlush.Effect.FAST_ALREADY))
                .containsExactly("source-town");
    }

    @Test
    void anIsolationValveClosesItsPipe() {
        Model.Builder model =
                ring().add(Table.ISOLATION_VALVES, IsolationValve.of("V1", "north-end", IsolationValve.End.END));
        assertThat(names(
                        flush(model, litres(50), FlushPlan.closing(List.of(), List.of("V1"))),
                        PipeFlush.Effect.FLUSHED))
                .containsExactly("source-south", "south-end");
    }

    @Test
    void dirtPassesOnceThroughAWidePipeOnItsWayOut() {
        Model.Builder model = fedAt(80)
                .add(junction("a", 0))
                .add(junction("end", 0))
                .add(pipe("source", "a"))
                .add(pipe("a", "end").withDiameter(0.4));
        assertThat(flush(model, litres(50)).water()).isCloseTo(3 * VOLUME + 4 * VOLUME, within(0.1));
    }

    @Test
    void closedValvesMayStirUpOtherPipesAndCutOffUsers() {
        Model.Builder model = fedAt(80)
                .add(junction("end", 0))
                .add(junction("town", 60))
                .add(junction("farm", 1))
                .add(pipe("source", "end"))
                .add(pipe("source", "town"))
                .add(pipe("source", "town").withId("twin"))
                .add(pipe("end", "farm"));
        Flush flush = flush(model, litres(50), "twin", "end-farm");
        assertThat(names(flush, PipeFlush.Effect.STIRRED)).containsExactly("source-town");
        assertThat(flush.cutOff()).containsExactly("farm");
        assertThat(flush.lowest().node()).isEqualTo("town");
        assertThat(flush.warnings()).singleElement().asString().contains("farm");
    }

    @Test
    void aFlowThatCannotComeIsCutDown() {
        Flush flush = flush(ring(), litres(500), "south-end");
        assertThat(flush.flow() / LITRE).isCloseTo(litresAtLoss(40), within(0.02));
        assertThat(flush.warnings()).singleElement().asString().contains("cannot give");
        assertThat(flush(ring(), litres(50), "south-end", "north-end").flow()).isZero();
    }

    @Test
    void anOpeningGivesWhatTorricelliSays() {
        double pressure = 80 - 2 * loss(50);
        double area = 0.05 / (0.6 * Math.sqrt(2 * 9.81456 * pressure));
        Flush flush = flush(ring(), new Outlet.Opening("end", Math.sqrt(4 * area / Math.PI), 0.6), "south-end");
        assertThat(flush.flow() / LITRE).isCloseTo(50, within(0.02));
    }

    @ParameterizedTest
    @EnumSource(names = {"OPEN", "CLOSED"})
    void aHydrantGivesWhatItsCurveAllows(LinkStatus status) {
        Model.Builder model = ring().add(Reservoir.of("air", 0))
                .add(Table.HYDRANT_CURVES, Curve.through("loss", new Point(0, 0), new Point(0.1, 80 - 2 * loss(50))))
                .add(Hydrant.of("hydrant", "end", "air", "loss").withStatus(status));
        Flush flush = flush(model, new Outlet.OpenHydrant("hydrant"));
        assertThat(flush.flow() / LITRE).isCloseTo(100, within(0.05));
        assertThat(flush.water()).isCloseTo(3 * 4 * VOLUME, within(0.2));
    }

    @Test
    void wrongNamesAreAllTold() {
        assertThatThrownBy(() -> flush(ring(), new Outlet.OpenHydrant("north-end"), "nothing"))
                .hasMessageContaining("link nothing cannot be closed")
                .hasMessageContaining("north-end is not the name of a hydrant");
    }

    @Test
    void aPipeCleansItselfByThePeakOfItsQuietestWholeDay() {
        Model model = fedAt(80)
                .set(Options.STOP, hours(54))
                .set(Options.PATTERN_STEP, hours(12))
                .set(Options.DEFAULT_PATTERN, "days")
                .add(Table.PATTERNS, Pattern.of("days", 1, 3, 2, 1, 0.1))
                .add(junction("a", 5))
                .add(pipe("source", "a"))
                .build();
        SelfCleaning cleaning = SelfCleaning.of(Simulation.of(model), fraction -> true);
        SelfCleaning.Peak peak = cleaning.peaks().get(0);
        assertThat(peak.daily()).isCloseTo(0.010 / AREA, within(1e-4));
        assertThat(peak.highest()).isCloseTo(0.015 / AREA, within(1e-4));
        assertThat(peak.time()).isEqualTo(hours(12));
        assertThat(List.of(cleaning.share(0.3), cleaning.share(0.4))).containsExactly(1.0, 0.0);
    }
}
