package org.waterloop.study.calibration;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Action;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Tank;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.operation.Operation;
import org.waterloop.simulation.operation.Timing;

/**
 * Runs the hydraulics of a model and reads the gauges. A step is ended at each time of measurement, so that no value is
 * interpolated across the start of a pump or a change in demand.
 */
final class Sampler {
    private final List<Measurement> measurements;
    private final boolean followsTanks;

    Sampler(List<Measurement> measurements) {
        this(measurements, false);
    }

    private Sampler(List<Measurement> measurements, boolean followsTanks) {
        this.measurements = measurements.stream()
                .sorted(Comparator.comparing(Measurement::time))
                .toList();
        this.followsTanks = followsTanks;
    }

    /** One that puts each tank at its measured level once that is read, so that errors cannot pile up in time. */
    Sampler followingTanks() {
        return new Sampler(measurements, true);
    }

    boolean measuresTankIn(Model model) {
        return measurements.stream()
                .anyMatch(measurement -> headOfTank(measurement, model).isPresent());
    }

    private static Optional<Action> headOfTank(Measurement measurement, Model model) {
        Gauge gauge = measurement.gauge();
        if (!(model.find(gauge.element()).orElse(null) instanceof Tank tank)) {
            return Optional.empty();
        }
        double head = measurement.value() + (gauge.quantity() == Observable.HEAD ? 0 : tank.elevation());
        return Optional.of(new Action.SetHead(
                tank.id(),
                Math.max(tank.levels().minimum(), Math.min(head, tank.levels().maximum()))));
    }

    Agreement sample(Simulation simulation, Progress progress) {
        Timing timing = simulation.timing();
        Operation operation = simulation.operate();
        List<Agreement.Pair> pairs = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Set<ElementId> cutOff = new LinkedHashSet<>();
        List<Action> corrections = new ArrayList<>();
        int outside = 0;
        operation.solve();
        for (Measurement measurement : measurements) {
            long time = measurement.time().toSeconds();
            double value = Double.NaN;
            if (time < timing.start() || time > timing.stop()) {
                outside++;
            } else {
                while (operation.isSolved() && operation.time() < time) {
                    progress.report(timing.fractionAt(operation.time()));
                    correct(operation, corrections);
                    operation.stepTowards(time);
                }
                value = operation.isSolved() ? read(measurement.gauge(), operation.hydraulics()) : Double.NaN;
                if (operation.isSolved() && Double.isNaN(value)) {
                    cutOff.add(measurement.gauge().element());
                }
                if (followsTanks) {
                    headOfTank(measurement, simulation.model()).ifPresent(corrections::add);
                }
            }
            pairs.add(new Agreement.Pair(measurement, value));
        }
        operation
                .unsolvedAt()
                .ifPresent(time -> problems.add(
                        Problem.error("no solution was found at {0}, so nothing is compared from then on", time)));
        if (outside > 0) {
            problems.add(Problem.warning(
                    "measurements outside the run, from {0} to {1}, are left out: {2} of {3}",
                    Duration.ofSeconds(timing.start()), Duration.ofSeconds(timing.stop()), outside, pairs.size()));
        }
        cutOff.forEach(node ->
                problems.add(Problem.warning("measurements at {0} are left out while the model has it cut off", node)
                        .about(node)));
        return new Agreement(pairs, problems);
    }

    private static void correct(Operation operation, List<Action> corrections) {
        if (!corrections.isEmpty()) {
            corrections.forEach(operation::take);
            corrections.clear();
            operation.solve();
        }
    }

    private static double read(Gauge gauge, Hydraulics hydraulics) {
        Network network = hydraulics.network();
        if (gauge.quantity() == Observable.FLOW) {
            return hydraulics.flow(network.linkIndex(gauge.place()));
        }
        int node = network.nodeIndex(gauge.place());
        double datum = gauge.quantity() == Observable.HEAD ? 0 : network.elevation(node);
        return hydraulics.isCutOff(node) ? Double.NaN : hydraulics.head(node) - datum;
    }
}
