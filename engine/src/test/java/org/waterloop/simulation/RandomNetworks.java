package org.waterloop.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** Looped networks with hills, tanks and every kind of device, each made from a seed. */
public final class RandomNetworks {
    private final Random random;
    private final boolean devices;
    private final Model.Builder model = Model.builder();
    private final int size;
    private int links;

    private RandomNetworks(long seed, boolean devices) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.devices = devices;
        size = 5 + random.nextInt(40);
    }

    /** Pipes alone, so that there is exactly one solution. */
    public static Model plain(long seed) {
        return new RandomNetworks(seed, false).build();
    }

    public static Model withDevices(long seed) {
        return new RandomNetworks(seed, true).build();
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private Model build() {
        HeadLossFormula formula = HeadLossFormula.values()[random.nextInt(4)];
        double roughness = formula.isDarcyWeisbach() ? 2e-4 : formula == HeadLossFormula.HAZEN_WILLIAMS ? 120 : 0.011;
        model.set(Options.HEAD_LOSS_FORMULA, formula)
                .set(Options.STOP, Duration.ofHours(8))
                .set(Options.ACCURACY, 1e-5)
                .set(Options.QUALITY, QualityKind.AGE)
                .set(Options.PRESSURE_THRESHOLD, List.of(0.0, 0.0, 20.0, 0.1).get(random.nextInt(4)))
                .set(Options.PRESSURE_EXPONENT, random.nextBoolean() ? 1 : 0.5)
                .add(Table.PATTERNS, Pattern.of("day", 1, 0.2, 2, 0, 1.3))
                .add(Table.PUMP_CURVES, Curve.of("pump", new Curve.PowerLaw(List.of(new Point(0.03, 20)))));
        for (int node = 0; node < size; node++) {
            Junction junction = Junction.of(
                    "n" + node,
                    between(0, 30),
                    Demand.of(random.nextInt(3) == 0 ? 0 : between(0, 0.006)).withPattern("day"));
            model.add(random.nextInt(15) == 0 ? junction.withEmitter(between(0, 5e-4)) : junction);
            if (node > 0) {
                join(node, Math.max(0, node - 1 - random.nextInt(5)), roughness);
            }
            if (node > 2 && random.nextInt(3) == 0) {
                join(node, random.nextInt(node), roughness);
            }
        }
        model.add(Reservoir.of("source", between(50, 70))).add(pipe("source", "n0", roughness));
        for (int tank = random.nextInt(3); tank > 0; tank--) {
            double floor = between(40, 55);
            model.add(Tank.of(
                    "t" + tank,
                    floor,
                    new TankLevels(floor + 2, floor + 0.5, floor + 4),
                    TankShape.cylinder(devices ? between(4, 15) : 80)));
            model.add(pipe("t" + tank, "n" + random.nextInt(size), roughness));
            if (random.nextBoolean()) {
                model.add(pipe("t" + tank, "n" + random.nextInt(size), roughness));
            }
        }
        return model.set(Options.EMITTER_BACKFLOW, false).build();
    }

    private Pipe pipe(String from, String to, double roughness) {
        return Pipe.of("l" + links++, from, to, between(20, 800), between(0.1, 0.3), roughness)
                .withMinorLoss(random.nextInt(3));
    }

    private void join(int later, int earlier, double roughness) {
        String from = "n" + earlier;
        String to = "n" + later;
        int kind = devices ? random.nextInt(30) : 30;
        if (kind >= 7) {
            model.add(pipe(from, to, roughness));
            return;
        }
        // A node of its own on each side keeps two valves from setting the pressure at one node.
        String inlet = "in" + links;
        String outlet = "out" + links;
        String id = "l" + links++;
        model.add(Junction.of(inlet, 10))
                .add(Junction.of(outlet, 10))
                .add(pipe(from, inlet, roughness))
                .add(pipe(outlet, to, roughness));
        model.add(
                switch (kind) {
                    case 0 -> Valve.of(id, inlet, outlet, ValveType.PRV, 0.15, between(20, 50));
                    case 1 -> Valve.of(id, inlet, outlet, ValveType.PSV, 0.15, between(20, 50));
                    case 2 -> Valve.of(id, inlet, outlet, ValveType.FCV, 0.15, between(0, 0.02));
                    case 3 -> Valve.of(id, inlet, outlet, ValveType.TCV, 0.15, between(0, 50));
                    case 4 -> Pump.of(id, inlet, outlet, "pump");
                    case 5 -> pipe(inlet, outlet, roughness).withCheckValve(true);
                    default -> pipe(inlet, outlet, roughness).withStatus(LinkStatus.CLOSED);
                });
    }
}
