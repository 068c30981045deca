package org.waterloop.study.flushing;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Pipe;
import org.waterloop.model.Times;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.operation.Operation;
import org.waterloop.simulation.operation.Timing;

/**
 * The velocity that each pipe reaches every day, which decides whether sediment stays in it.
 *
 * @param peaks for all pipes, in the model's order; empty if the run is not solved
 * @param days the number of whole days in the run; with none, the run counts as one
 * @param unsolvedAt the first time that could not be solved, if any
 */
public record SelfCleaning(
        List<Peak> peaks, int days, @Nullable Duration unsolvedAt) {
    /** In m/s. */
    public static final double USUAL_VELOCITY = 0.4;

    public SelfCleaning {
        peaks = List.copyOf(peaks);
    }

    /**
     * One pipe's velocities.
     *
     * @param daily the peak of its quietest day
     * @param highest the peak of the whole run
     * @param time when the highest occurs first
     */
    public record Peak(Pipe pipe, double daily, double highest, Duration time) {
        public boolean reaches(double velocity) {
            return daily >= velocity;
        }
    }

    /** Looks at every hydraulic step, also those between reporting times. */
    public static SelfCleaning of(Simulation simulation, Progress progress) {
        Timing timing = simulation.timing();
        int days = (int) ((timing.stop() - timing.start()) / Times.DAY);
        Watch watch = new Watch(simulation.network());
        Operation operation = simulation.operate();
        operation.solve();
        while (operation.isSolved()) {
            long time = operation.time();
            watch.look(operation.hydraulics(), time, (time - timing.start()) / Times.DAY);
            progress.report(timing.fractionAt(time));
            if (time >= timing.stop()) {
                return new SelfCleaning(watch.peaks(), days, null);
            }
            operation.stepTowards(timing.stop());
        }
        return new SelfCleaning(List.of(), days, operation.unsolvedAt().orElseThrow());
    }

    /** The share of the length of all pipes that reaches a velocity every day. */
    public double share(double velocity) {
        double all = length(peaks.stream());
        return all == 0 ? 0 : length(peaks.stream().filter(peak -> peak.reaches(velocity))) / all;
    }

    private static double length(Stream<Peak> some) {
        return some.mapToDouble(peak -> peak.pipe().length()).sum();
    }

    /** Keeps the largest velocities, in the numbering of the network. */
    private static final class Watch {
        private final Network network;
        private final double[] today;
        private final double[] daily;
        private final double[] highest;
        private final long[] times;
        private final double[] area;
        private long day;

        Watch(Network network) {
            this.network = network;
            today = new double[network.pipeCount()];
            daily = new double[today.length];
            highest = new double[today.length];
            times = new long[today.length];
            area = new double[today.length];
            Arrays.setAll(area, pipe -> Physics.area(((Pipe) network.link(pipe)).diameter()));
            Arrays.fill(daily, Double.POSITIVE_INFINITY);
            Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        }

        void look(Hydraulics hydraulics, long time, long dayOfTime) {
            if (dayOfTime > day) {
                Arrays.setAll(daily, pipe -> Math.min(daily[pipe], today[pipe]));
                Arrays.fill(today, 0);
                day = dayOfTime;
            }
            for (int link : network.alteredLinks()) {
                if (hydraulics.link(link) instanceof Pipe pipe) {
                    area[link] = Physics.area(pipe.diameter());
                }
            }
            for (int pipe = 0; pipe < today.length; pipe++) {
                double velocity = Math.abs(hydraulics.flow(pipe)) / area[pipe];
                today[pipe] = Math.max(today[pipe], velocity);
                if (velocity > highest[pipe]) {
                    highest[pipe] = velocity;
                    times[pipe] = time;
                }
            }
        }

        List<Peak> peaks() {
            return network.model().links().stream()
                    .filter(Pipe.class::isInstance)
                    .map(link -> peak((Pipe) link, network.linkIndex(link.id())))
                    .toList();
        }

        private Peak peak(Pipe pipe, int index) {
            return new Peak(
                    pipe, Math.min(daily[index], highest[index]), highest[index], Duration.ofSeconds(times[index]));
        }
    }
}
