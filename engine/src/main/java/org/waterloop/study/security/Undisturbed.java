package org.waterloop.study.security;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Losses;
import org.waterloop.hydraulics.Network;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.operation.Operation;

/** The run with nothing out, and what is kept of each of its steps. It does not change once it is made. */
final class Undisturbed {
    final Network network;
    final Shortfalls shortfalls;
    final List<Stage> stages = new ArrayList<>();
    final Losses losses;

    /** What each junction asks for, in cubic metres. */
    final double[] required;

    /** The links that were closed, or held back by a tank, at some time. */
    final BitSet hindered = new BitSet();

    private final double[] lowestPressure;
    private final long[] lowestAt;
    private long seconds;
    private int revision = -1;

    Undisturbed(Simulation simulation, Progress progress) {
        network = simulation.network();
        shortfalls = new Shortfalls(network.junctionCount());
        required = new double[network.junctionCount()];
        lowestPressure = new double[required.length];
        lowestAt = new long[required.length];
        Arrays.fill(lowestPressure, Double.POSITIVE_INFINITY);
        Operation operation = simulation.operate();
        shortfalls.run(operation, simulation.timing(), step -> true, (time, length) -> {
            keep(operation.hydraulics(), time, length);
            progress.report(0);
        });
        losses = operation.hydraulics().losses();
    }

    private void keep(Hydraulics hydraulics, long time, long length) {
        seconds += length;
        stages.add(new Stage(hydraulics, length));
        for (int junction = 0; junction < required.length; junction++) {
            if (hydraulics.demand(junction) > 0) {
                required[junction] += hydraulics.demand(junction) * length;
                double pressure = hydraulics.head(junction) - network.elevation(junction);
                if (pressure < lowestPressure[junction]) {
                    lowestPressure[junction] = pressure;
                    lowestAt[junction] = time;
                }
            }
        }
        for (int link = 0; revision != hydraulics.revision() && link < network.linkCount(); link++) {
            if (!hydraulics.state(link).isOpen() || hydraulics.state(link) == LinkState.THROTTLED) {
                hindered.set(link);
            }
        }
        revision = hydraulics.revision();
    }

    long seconds() {
        return seconds;
    }

    /** Lowest first. */
    List<LowPressure> pressuresBelow(double limit) {
        return IntStream.range(0, required.length)
                .filter(junction -> lowestPressure[junction] < limit)
                .mapToObj(junction -> new LowPressure(
                        network.node(junction).id(), lowestPressure[junction], Duration.ofSeconds(lowestAt[junction])))
                .sorted(Comparator.comparingDouble(LowPressure::pressure))
                .toList();
    }
}
