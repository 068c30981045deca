package org.waterloop.study.security;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Model;
import org.waterloop.model.Premise;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.operation.Operation;
import org.waterloop.simulation.operation.TankLevel;

/**
 * Tells for which steps of an outage the undisturbed solution is enough, without solving. See "Shortcuts" in
 * docs/supply-security.md. It is immutable.
 */
final class Screen {
    /** The most, in cubic metres, by which the steps that are not solved may together change an outage's shortfall. */
    static final double TOLERANCE = 0.02;

    /** Covers what the undisturbed solution is off, and losses that do not grow ever faster with the flow. */
    private static final double SAFETY = 1.1;

    /** How many metres a tank's level may stray. The undisturbed run is repeated with the levels this far off. */
    private static final double[] DRIFTS = {0.2, 0.6, 1.5};

    /** Metres of pressure that are kept in hand where tanks or rules make one step depend on another. */
    private static final double RESERVE = 0.5;

    /** A dead end that gives less than this many m³/s to the network only does so by rounding. */
    private static final double ROUNDING = 1e-8;

    private final Undisturbed undisturbed;
    private final Layout layout;
    private final int[] sharingValves;
    private final boolean stepwise;

    /** For each drift, the least that any user has in hand, in the undisturbed run and in those with up to that drift. */
    private final double[] margins = new double[DRIFTS.length];

    private final double smallestTank;

    /** The junctions that an outage cuts off for the whole run, and the steps that must still be solved. */
    record Finding(BitSet cutOff, BitSet toSolve) {}

    private Screen(Simulation simulation, Undisturbed undisturbed) {
        this.undisturbed = undisturbed;
        layout = new Layout(undisturbed);
        Network network = layout.network;
        sharingValves = IntStream.range(network.pipeCount(), network.linkCount())
                .filter(this::sharesItsWork)
                .toArray();
        List<TankLevel> tanks = simulation.operate().storage().tanks();
        stepwise = tanks.isEmpty() && simulation.model().rules().isEmpty();
        smallestTank = tanks.stream().mapToDouble(TankLevel::area).min().orElse(Double.POSITIVE_INFINITY);
        double least = undisturbed.stages.stream()
                .mapToDouble(stage -> stage.margin)
                .min()
                .orElse(0);
        for (int rung = 0; rung < DRIFTS.length; rung++) {
            if (!tanks.isEmpty() && least > RESERVE) {
                least = Math.min(
                        least, Math.min(marginWith(simulation, -DRIFTS[rung]), marginWith(simulation, DRIFTS[rung])));
            }
            margins[rung] = least;
        }
    }

    /** Empty for a model whose controls could answer to any change, however small, and for one that situations change. */
    static Optional<Screen> of(Simulation simulation, Undisturbed undisturbed) {
        return undisturbed.shortfalls.solved
                        && simulation.model().all(Table.SITUATIONS).isEmpty()
                        && !watchesTheNetwork(simulation.model())
                ? Optional.of(new Screen(simulation, undisturbed))
                : Optional.empty();
    }

    private static boolean watchesTheNetwork(Model model) {
        Predicate<String> isTank = node -> model.nodes().get(node) instanceof Tank;
        boolean byControl = model.controls().stream()
                .filter(Control::enabled)
                .map(Control::trigger)
                .anyMatch(trigger -> trigger instanceof Trigger.Flow
                        || (trigger instanceof Trigger.Head head && !isTank.test(head.node()))
                        || (trigger instanceof Trigger.Pressure pressure && !isTank.test(pressure.node())));
        return byControl
                || model.rules().stream()
                        .filter(Rule::enabled)
                        .flatMap(rule -> rule.conditions().stream())
                        .flatMap(List::stream)
                        .anyMatch(premise -> premise instanceof Premise.OfLink
                                || (premise instanceof Premise.OfNode test && !isTank.test(test.node()))
                                || (premise instanceof Premise.OfSystem system
                                        && system.variable() == Premise.SystemVariable.DEMAND));
    }

    private boolean sharesItsWork(int link) {
        Network network = layout.network;
        if (layout.shut[link]
                || !(network.link(link) instanceof Valve valve)
                || !valve.type().holdsPressure()) {
            return false;
        }
        BitSet behind = new BitSet();
        layout.findCutOff(network.to(link), new int[] {link}, behind);
        return behind.isEmpty();
    }

    /** Other levels make pumps switch at other times, which no bound on the heads foresees. */
    private double marginWith(Simulation simulation, double shift) {
        Operation operation = simulation.operate();
        operation
                .storage()
                .tanks()
                .forEach(tank -> operation.take(new Action.SetHead(tank.tank().id(), tank.head() + shift)));
        DoubleStream.Builder margins = DoubleStream.builder();
        Shortfalls shortfalls = new Shortfalls(layout.network.junctionCount());
        shortfalls.run(
                operation,
                simulation.timing(),
                step -> true,
                (time, length) -> margins.add(Stage.marginOf(operation.hydraulics())));
        boolean same = shortfalls.solved
                && shortfalls.cutOff.equals(undisturbed.shortfalls.cutOff)
                && Math.abs(Arrays.stream(shortfalls.volume).sum()
                                - Arrays.stream(undisturbed.shortfalls.volume).sum())
                        <= TOLERANCE;
        return same ? margins.build().min().orElse(0) : 0;
    }

    /** Room for one thread to work in. */
    Detours detours() {
        return new Detours(layout, undisturbed.losses.copy());
    }

    /** Empty if the whole run must be solved. */
    Optional<Finding> examine(Outage outage, Detours detours) {
        int[] closed = outage.links().stream()
                .mapToInt(layout.network::linkIndex)
                .filter(link -> !layout.shut[link])
                .sorted()
                .distinct()
                .toArray();
        if (!outage.inflows().isEmpty() || !Arrays.stream(closed).allMatch(link -> layout.plain[link])) {
            return Optional.empty();
        }
        Disturbance disturbance = new Disturbance(layout, detours, closed);
        if (disturbance.touchesTank() || (!stepwise && margins[0] <= RESERVE)) {
            return Optional.empty();
        }
        List<Disturbance.Water> waters = new ArrayList<>();
        int busiest = 0;
        for (Stage stage : undisturbed.stages) {
            waters.add(disturbance.in(stage));
            busiest = waters.get(waters.size() - 1).rerouted()
                            > waters.get(busiest).rerouted()
                    ? waters.size() - 1
                    : busiest;
        }
        return disturbance.ways(undisturbed.stages.get(busiest), sharingValves).flatMap(ways -> {
            double[] falls = new double[waters.size()];
            Arrays.setAll(falls, step -> fall(ways, undisturbed.stages.get(step), waters.get(step), detours));
            if (stepwise) {
                return Optional.of(new Finding(disturbance.cutOff, stepsToSolve(falls, waters)));
            }
            return holdsAllDay(falls, waters)
                    ? Optional.of(new Finding(disturbance.cutOff, new BitSet()))
                    : Optional.empty();
        });
    }

    private static double fall(int[] ways, Stage stage, Disturbance.Water water, Detours detours) {
        double sum = 0;
        for (int link : ways) {
            sum += detours.extraLoss(link, stage.flows, water.rerouted());
        }
        return water.freed() < -ROUNDING ? Double.POSITIVE_INFINITY : SAFETY * sum;
    }

    private BitSet stepsToSolve(double[] falls, List<Disturbance.Water> waters) {
        BitSet toSolve = new BitSet();
        double left = TOLERANCE;
        for (int step = 0; step < falls.length; step++) {
            Stage stage = undisturbed.stages.get(step);
            Disturbance.Water water = waters.get(step);
            double error = stage.seconds
                    * (Math.min(water.rerouted(), stage.changeInDelivery(falls[step]))
                            + Math.min(Math.abs(water.freed()), stage.lacking));
            if (error <= left) {
                left -= error;
            } else {
                toSolve.set(step);
            }
        }
        return toSolve;
    }

    private boolean holdsAllDay(double[] falls, List<Disturbance.Water> waters) {
        double fall = Arrays.stream(falls).max().orElse(0);
        double freed = IntStream.range(0, falls.length)
                .mapToDouble(step -> waters.get(step).freed() * undisturbed.stages.get(step).seconds)
                .sum();
        double drift = Double.isInfinite(smallestTank) ? 0 : fall + freed / smallestTank;
        return IntStream.range(0, DRIFTS.length)
                .anyMatch(rung -> drift <= DRIFTS[rung] && fall + drift + RESERVE <= margins[rung]);
    }
}
