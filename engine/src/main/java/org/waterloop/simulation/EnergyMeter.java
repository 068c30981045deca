package org.waterloop.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pump;
import org.waterloop.model.Station;
import org.waterloop.model.Stations;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.simulation.operation.PumpPower;
import org.waterloop.simulation.operation.Timing;

/** Adds up the {@link Energy} of a run. */
final class EnergyMeter {

    private final Hydraulics hydraulics;
    private final Network network;
    private final Model model;
    private final List<Meter> meters = new ArrayList<>();
    private final Timing timing;
    private final Stations stations;
    private final PumpLedger ledger;
    private double seconds;
    private int situationsTaken;

    EnergyMeter(Hydraulics hydraulics, Timing timing) {
        this.hydraulics = hydraulics;
        network = hydraulics.network();
        model = network.model();
        this.timing = timing;
        stations = Stations.of(model);
        ledger = new PumpLedger(model, stations, timing.isTimeless());
        stations.pumps().forEach(pump -> meters.add(new Meter(network.linkIndex(pump.id()), pump)));
    }

    /** Notes what the pumps do in the solution that was just found. */
    void read(long time) {
        for (int due = network.schedule().countBy(time); situationsTaken < due; situationsTaken++) {
            network.schedule().entries().get(situationsTaken).situation().values().stream()
                    .filter(value -> value.kind() == NewValue.Kind.PRICE)
                    .forEach(value -> setPrice(value.target(), value.value()));
        }
        for (Meter meter : meters) {
            meter.read(timing.patternIndex(time));
        }
        ledger.combine();
        if (timing.isReported(time)) {
            ledger.report(Duration.ofSeconds(time));
        }
    }

    /** Gives a station and all within it another price. A pump with a price of its own keeps that. */
    private void setPrice(String station, double price) {
        List<Station> within = stations.within(model.all(Table.STATIONS).get(station));
        for (Meter meter : meters) {
            if (meter.pump.energy().price() == null
                    && stations.stationOf(meter.pump).filter(within::contains).isPresent()) {
                meter.price = price;
            }
        }
    }

    /** Lets what was last read hold for a time. */
    void add(long step) {
        seconds += step;

        for (Meter meter : meters) {
            meter.add((double) step);
        }
        ledger.add((double) step);
    }

    Energy energy() {
        return new Energy(
                meters.stream().map(Meter::use).toList(),
                ledger.peakPower(),
                Unit.KILOWATT.fromModel(ledger.peakPower()) * model.options().get(Options.DEMAND_CHARGE),
                ledger.accounts());
    }

    private final class Meter {
        private final int link;
        private final Pump pump;
        private final PumpPower power;
        private final PumpLedger.Book book;
        private final Pattern tariff;
        private double price;

        private boolean runs;
        private double watts;
        private double intensity;
        private double efficiency;
        private double presentPrice;

        private double runningSeconds;
        private double efficiencySum;
        private double intensitySum;
        private double joules;
        private double peak;
        private double cost;

        Meter(int link, Pump pump) {
            this.link = link;
            this.pump = pump;
            power = new PumpPower(pump, model);
            book = ledger.of(pump);
            price = stations.price(pump);
            tariff = stations.pricePattern(pump)
                    .map(name -> model.all(Table.PATTERNS).get(name))
                    .orElse(Pattern.of(""));
        }

        void read(long patternIndex) {
            runs = hydraulics.state(link).isOpen() && !hydraulics.isCutOff(network.from(link));
            double flow = Math.abs(hydraulics.flow(link));
            efficiency = power.efficiency(flow, hydraulics.setting(link));
            intensity = power.joulesPerVolume(
                    flow,
                    hydraulics.head(network.to(link)) - hydraulics.head(network.from(link)),
                    hydraulics.setting(link));
            watts = flow * intensity;
            presentPrice = price * tariff.at(patternIndex);
            if (runs) {
                book.note(true, flow, watts * efficiency, watts, Unit.KILOWATT_HOUR.fromModel(presentPrice * watts));
            } else {
                book.note(false, 0, 0, 0, 0);
            }
        }

        void add(double step) {
            if (runs) {
                runningSeconds += step;
                efficiencySum += efficiency * step;
                intensitySum += intensity * step;
                joules += watts * step;
                peak = Math.max(peak, watts);
                cost += Unit.KILOWATT_HOUR.fromModel(presentPrice * watts * step);
            }
        }

        Energy.Use use() {
            double perSecond = runningSeconds > 0 ? 1 / runningSeconds : 0;
            double runLength = Math.max(seconds, 1);
            return new Energy.Use(
                    pump.id(),
                    runningSeconds / runLength,
                    efficiencySum * perSecond,
                    intensitySum * perSecond,
                    joules * perSecond,
                    peak,
                    joules,
                    cost * Times.DAY / runLength);
        }
    }
}
