package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.model.Action;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Control;
import org.waterloop.model.Curve;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.check.Validation;

/** A treatment plant: RAW lifts 30 l/s by 10 m, MFW 20 l/s of that by 40 m, and HFW the rest by 80 m; all at 50 %. */
class PumpingCostTest {
    /** Kilowatt-hours drawn to lift a cubic metre by a metre. */
    private static final double LIFT = 9.8023 / 3600 / 0.5;

    private static final Percentage CLOSE = withinPercentage(0.01);

    private static Model.Builder plant() {
        Model.Builder model = Networks.fedAt(0)
                .set(Options.STOP, Networks.hours(4))
                .set(Options.PUMP_EFFICIENCY, 0.5)
                .set(Options.ENERGY_PRICE, 0.1)
                .add(Networks.junction("plant", 0))
                .add(Networks.junction("main", 20))
                .add(Networks.junction("high", 10));
        station(model, "RAW", "source", "plant", new Point(0.03, 10));
        station(model, "MFW", "plant", "main", new Point(0.02, 40));
        station(model, "HFW", "plant", "high", new Point(0.01, 80));
        return model.add(Table.STATIONS, Station.of("MZ", Station.Kind.SERIES, "RAW", "MFW"))
                .add(Table.STATIONS, Station.of("HZ", Station.Kind.SERIES, "RAW", "HFW"))
                .add(Table.STATIONS, Station.of("ALL", Station.Kind.PARALLEL, "MZ", "HZ"));
    }

    private static void station(Model.Builder model, String name, String from, String to, Point duty) {
        model.add(Table.PUMP_CURVES, Curve.of(name, new Curve.PowerLaw(List.of(duty))))
                .add(Pump.of(name, from, to, name).withStation(name))
                .add(Table.STATIONS, Station.of(name, Station.Kind.PUMPS));
    }

    private static Model change(Model model, String station, UnaryOperator<Station> change) {
        return model.with(Table.STATIONS, change.apply(model.all(Table.STATIONS).get(station)));
    }

    private static Account account(Model model, String station) {
        return Simulation.of(model)
                .run()
                .energy()
                .account(station.isEmpty() ? Account.Kind.SYSTEM : Account.Kind.STATION, station)
                .orElseThrow();
    }

    /** Power goes with flow times head: 0.3, 0.8 and 0.8 m⁴/s. The whole lifts two thirds by 50 m and a third by 90 m. */
    @ParameterizedTest
    @CsvSource({
        "RAW, 30, 0.3, 10",
        "MFW, 20, 0.8, 40",
        "HFW, 10, 0.8, 80",
        "MZ, 20, 1.1, 50",
        "HZ, 10, 1.1, 90",
        "ALL, 30, 1.9, 63.3333",
        "'', 30, 1.9, 63.3333"
    })
    void theTreatmentPlant(String station, double litres, double work, double lift) {
        Account account = account(plant().build(), station);
        double kilowatts = work * 3600 * LIFT;
        Account.Entry entry = account.entries().get(1);
        assertThat(entry.flow() * 1000).isCloseTo(litres, CLOSE);
        assertThat(entry.electricPower() / 1000).isCloseTo(kilowatts, CLOSE);
        assertThat(entry.hydraulicPower() / 1000).isCloseTo(kilowatts / 2, CLOSE);
        assertThat(entry.costPerVolume()).isCloseTo(0.1 * lift * LIFT, CLOSE);
        assertThat(entry.soFar().electricEnergy() / 3.6e6).isCloseTo(kilowatts, CLOSE);
        Account.Totals total = account.total();
        assertThat(total.hydraulicEnergy() / 3.6e6).isCloseTo(2 * kilowatts, CLOSE);
        assertThat(total.peakPower() / 1000).isCloseTo(kilowatts, CLOSE);
        assertThat(total.volume()).isCloseTo(4 * 3.6 * litres, CLOSE);
        assertThat(total.runningSeconds()).isEqualTo(4 * 3600);
        assertThat(total.cost()).isCloseTo(0.4 * kilowatts, CLOSE);
        assertThat(total.costPerVolume()).isCloseTo(0.1 * lift * LIFT, CLOSE);
    }

    @Test
    void theOrderOfASeriesDoesNotMakeTheSharedPartItsGauge() {
        Model model = change(plant().build(), "MZ", station -> station.withParts(List.of("MFW", "RAW")));
        assertThat(account(model, "ALL").entries().get(0).flow()).isCloseTo(0.03, CLOSE);
    }

    @Test
    void theNearestPriceAndTheNearestPatternCount() {
        Model model = plant().add(Table.PATTERNS, Pattern.of("night", 1, 3)).build();
        model = change(model, "ALL", station -> station.withPrice(0.2).withPricePattern("night"));
        model = change(model, "HFW", station -> station.withPrice(0.3));
        Pump main = (Pump) model.links().get("MFW");
        model = model.with(main.withEnergy(main.energy().withPrice(0.5)));
        double cost = 4 * 2 * 3600 * LIFT * (0.3 * 0.2 + 0.8 * 0.5 + 0.8 * 0.3);
        assertThat(account(model, "ALL").total().cost()).isCloseTo(cost, CLOSE);
        assertThat(Simulation.of(model).run().energy().totalCost()).isCloseTo(6 * cost, CLOSE);
    }

    @Test
    void aSteadyStateHasPowerAndCostPerVolumeOnly() {
        Account.Totals total =
                account(plant().set(Options.STOP, Duration.ZERO).build(), "MZ").total();
        assertThat(total.peakPower() / 1000).isCloseTo(1.1 * 3600 * LIFT, CLOSE);
        assertThat(total.costPerVolume()).isCloseTo(0.1 * 50 * LIFT, CLOSE);
        assertThat(List.of(total.cost(), total.volume(), total.electricEnergy()))
                .containsOnly(Double.NaN);
    }

    @Test
    void aPumpThatStopsBetweenReportsCountsUntilThen() {
        Model.Builder model =
                Networks.fedAt(0).set(Options.STOP, Networks.hours(2)).add(Reservoir.of("top", 10));
        station(model, "S", "source", "top", new Point(0.03, 10));
        model.add(Control.of(new Action.SetStatus("S", LinkStatus.CLOSED), new Trigger.AtTime(Networks.hours(0.25))));
        Account account = account(model.build(), "S");
        assertThat(account.total().runningSeconds()).isEqualTo(900);
        assertThat(account.total().volume()).isCloseTo(27, CLOSE);
        assertThat(account.entries().get(1).costPerVolume()).isNaN();
    }

    @Test
    void wrongPartsAreNamed() {
        Model model = plant().build();
        assertThat(Validation.of(change(model, "MZ", station -> station.withParts(List.of("RAW", "ALL"))))
                        .toString())
                .contains(
                        "station MZ: it is part of itself, through ALL",
                        "station ALL: it is part of itself, through MZ")
                .doesNotContain("station HZ:");
        assertThat(Validation.of(change(model, "MZ", station -> station.withParts(List.of("RAF"))))
                        .toString())
                .contains("its part RAF does not exist");
        assertThat(Validation.of(change(model, "MZ", station -> station.withParts(List.of("RAW", "RAW"))))
                        .toString())
                .contains("RAW twice");
        assertThat(Validation.of(change(model, "MZ", station -> station.withKind(Station.Kind.PUMPS)))
                        .toString())
                .contains("cannot hold other stations");
        assertThat(Validation.of(change(model, "RAW", station -> station.withKind(Station.Kind.SERIES)))
                        .toString())
                .contains("pump RAW cannot stand in it");
        assertThat(Validation.of(change(model, "MZ", station -> station.withPrice(0.2)))
                        .toString())
                .contains("warning: station RAW is part of stations with different tariffs (MZ, HZ)");
    }

    @Test
    void theSystemCountsAllThatEntersASeriesOnce() {
        Model model = change(plant().build(), "ALL", station -> station.withParts(List.of("HZ")));
        Account.Totals total = account(model, "").total();
        assertThat(total.volume()).isCloseTo(4 * 3.6 * 30, CLOSE);
        assertThat(total.costPerVolume()).isCloseTo(0.1 * LIFT * 1.9 / 0.03, CLOSE);
    }

    @Test
    void aSituationChangesThePriceOfAllWithinAStation() {
        Model model = change(
                plant().add(
                                Table.SITUATIONS,
                                ChangeSituation.of(
                                        "dear", Networks.hours(2.5), new NewValue(NewValue.Kind.PRICE, "HZ", 0.4)))
                        .build(),
                "HFW",
                station -> station.withPrice(0.2));
        assertThat(account(model, "HFW").total().cost()).isCloseTo(0.8 * 3600 * LIFT * (2.5 * 0.2 + 1.5 * 0.4), CLOSE);
        assertThat(account(model, "MZ").total().costPerVolume())
                .isCloseTo(LIFT * (40 * 0.1 + 10 * (2.5 * 0.1 + 1.5 * 0.4) / 4), CLOSE);
    }
}
