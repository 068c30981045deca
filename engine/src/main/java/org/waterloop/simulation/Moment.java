package org.waterloop.simulation;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.Solution;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.simulation.operation.Operation;

/**
 * A run held still at one time, with its demands, tank levels and statuses. It is immutable: any number of threads can
 * try things out on it, each in a {@link Trial} of its own.
 */
public final class Moment {
    private final Hydraulics hydraulics;
    private final long time;
    private final @Nullable Duration unsolvedAt;
    private final Model model;

    private Moment(Hydraulics hydraulics, long time, @Nullable Duration unsolvedAt) {
        this.hydraulics = hydraulics;
        this.time = time;
        this.unsolvedAt = unsolvedAt;
        Network network = hydraulics.network();
        model = network.alteredLinks().isEmpty()
                ? network.model()
                : network.model()
                        .withAll(
                                Table.LINKS,
                                IntStream.range(0, network.linkCount())
                                        .mapToObj(position -> hydraulics.link(network.linkIndex(position)))
                                        .toList());
    }

    static Moment of(Simulation simulation, long time, Progress progress) {
        long start = simulation.timing.start();
        if (time < start) {
            throw new ProblemException(Problem.error(
                    "the time {0} lies before the start, {1}", Duration.ofSeconds(time), Duration.ofSeconds(start)));
        }
        Operation operation = simulation.operateUntil(Math.max(time, simulation.timing.stop()));
        Solution solution = operation.solve();
        while (operation.time() < time) {
            solution = operation.stepTowards(time);
            progress.report((double) (operation.time() - start) / (time - start));
        }
        // Only tanks carry the flows of a failed step into later ones.
        Duration failed = !operation.storage().tanks().isEmpty()
                ? operation.unsolvedAt().orElse(null)
                : solution.outcome() == Solution.Outcome.UNSOLVED ? Duration.ofSeconds(time) : null;
        return new Moment(operation.hydraulics(), time, failed);
    }

    /** With the pipes and pumps as situations have left them. */
    public Model model() {
        return model;
    }

    public Duration time() {
        return Duration.ofSeconds(time);
    }

    public boolean isSolved() {
        return unsolvedAt == null;
    }

    /** The time without a solution that spoils this moment: its own, or an earlier one that left the tank levels unknown. */
    public Optional<Duration> unsolvedAt() {
        return Optional.ofNullable(unsolvedAt);
    }

    public Snapshot snapshot() {
        return trial().snapshot();
    }

    public Trial trial() {
        return new Trial(hydraulics.copy(), time);
    }
}
