package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Changes.assertBalanced;
import static org.waterloop.simulation.Changes.assertNear;
import static org.waterloop.simulation.Changes.at;
import static org.waterloop.simulation.Changes.flows;
import static org.waterloop.simulation.Changes.heads;
import static org.waterloop.simulation.Changes.lasting;
import static org.waterloop.simulation.Changes.qualities;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.run;
import static org.waterloop.simulation.Networks.tank;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Curve;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.NewValue.Kind;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;

class RestartTest {
    /** A pump fills a tank between two levels, by controls of a set that a situation switches on. */
    private static Model waterworks() {
        Model.Builder model = fedAt(0).add(tank("t", 100, 29, 20, 35))
                .add(junction("a", 10))
                .add(junction("b", 0))
                .add(Pump.of("p", "source", "b", "c").withStatus(LinkStatus.CLOSED))
                .add(pipe("b", "t"))
                .add(pipe("t", "a"))
                .add(Table.PUMP_CURVES, Curve.of("c", new Curve.PowerLaw(List.of(new Point(0.03, 40)))))
                .add(Table.CONTROL_SETS, ControlSet.of("levels").withActive(false))
                .add(Control.of(new Action.SetSetting("p", 0.97), new Trigger.Head("t", Trigger.Side.BELOW, 28.5))
                        .withSet("levels"))
                .add(Control.of(
                                new Action.SetStatus("p", LinkStatus.CLOSED),
                                new Trigger.Head("t", Trigger.Side.ABOVE, 31))
                        .withSet("levels"))
                .set(Options.QUALITY, QualityKind.AGE);
        return lasting(24, model, at(3, NewValue.of(Kind.CONTROL_SET_ON, "levels")))
                .build();
    }

    private final Simulation simulation = Simulation.of(waterworks());
    private final Results whole = simulation.run();

    @Test
    void goesOnFromEveryReportingTime() {
        for (int hour = 0; hour < 24; hour++) {
            Results rest = simulation.restartedFrom(whole, hours(hour)).run();
            assertThat(rest.time(0)).isEqualTo(hours(hour));
            assertNear(heads(rest, "t"), Arrays.copyOfRange(heads(whole, "t"), hour, 25));
            assertNear(flows(rest, "p"), Arrays.copyOfRange(flows(whole, "p"), hour, 25));
            assertThat(qualities(rest, "t"))
                    .containsExactly(Arrays.copyOfRange(qualities(whole, "t"), hour, 25), within(0.02));
            assertBalanced(rest);
        }
    }

    @Test
    void anEditSinceThenHolds() {
        Model edited =
                waterworks().with(pipe("t", "a").withStatus(LinkStatus.CLOSED)).with(Reservoir.of("source", 2));
        Snapshot first =
                Simulation.of(edited).restartedFrom(whole, hours(2)).run().snapshot(0);
        assertThat(first.node("t").head()).isCloseTo(29 - 2 * 0.36, within(1e-6));
        assertThat(first.node("source").head()).isEqualTo(2);
        assertThat(first.link("t-a").flow()).isZero();
    }

    @Test
    void whatCannotGoOnIsRefused() {
        assertThatThrownBy(() -> simulation.restartedFrom(whole, hours(2.25)))
                .hasMessageContaining("2:15 is no reporting time of the saved run; the nearest is 2:00");
        assertThatThrownBy(() -> simulation.restartedFrom(whole, hours(24))).hasMessageContaining("nothing is left");
        Results other = run(lasting(2, fedAt(9).add(junction("x", 1)).add(pipe("source", "x"))));
        assertThatThrownBy(() -> simulation.restartedFrom(other, hours(1))).hasMessageContaining("another network");
    }
}
