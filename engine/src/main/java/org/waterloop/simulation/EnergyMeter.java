package org.waterloop.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.simulation.operation.PumpPower;
import org.waterloop.simulation.operation.Timing;

/** Adds up the {@link Energy} of a run. */
final class EnergyMeter {
    private static final double JOULES_PER_KILOWATT_HOUR = 3.6e6;

    private final Hydraulics hydraulics;
    private final Network network;
    private final Model model;
    private final List<Meter> meters = new ArrayList<>();
    private double seconds;
    private double peakPower;

    EnergyMeter(Hydraulics hydraulics) {
        this.hydraulics = hydraulics;
        network = hydraulics.network();
        model = network.model();
        for (int link = network.pipeCount(); link < network.linkCount(); link++) {
            if (network.link(link) instanceof Pump pump) {
                meters.add(new Meter(link, pump));
            }
        }
        meters.sort(Comparator.comparingInt(meter -> model.links().position(meter.pump.id())));
    }

    /** Notes what the pumps do in the solution that was just found. */
    void read(long patternIndex) {
        for (Meter meter : meters) {
            meter.read(patternIndex);
        }
    }

    /** Lets what was last read hold for a time. */
    void add(long step) {
        seconds += step;
        double together = 0;
        for (Meter meter : meters) {
            meter.add((double) step);
            together += meter.watts;
        }
        peakPower = Math.max(peakPower, together);
    }

    Energy energy() {
        return new Energy(
                meters.stream().map(Meter::use).toList(),
                peakPower,
                peakPower / 1000 * model.options().get(Options.DEMAND_CHARGE));
    }

    private final class Meter {
        private final int link;
        private final Pump pump;
        private final PumpPower power;
        private final double price;
        private final Pattern tariff;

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
            price = Objects.requireNonNullElse(
                    pump.energy().price(), model.options().get(Options.ENERGY_PRICE));
            tariff = Optional.ofNullable(pump.energy().pricePattern())
                    .or(() -> model.options().find(Options.PRICE_PATTERN))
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
        }

        void add(double step) {
            if (runs) {
                runningSeconds += step;
                efficiencySum += efficiency * step;
                intensitySum += intensity * step;
                joules += watts * step;
                peak = Math.max(peak, watts);
                cost += presentPrice * watts * step / JOULES_PER_KILOWATT_HOUR;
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
                    cost * Timing.DAY / runLength);
        }
    }
}
