package org.waterloop.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.QualityKind;
import org.waterloop.quality.WaterQuality;
import org.waterloop.simulation.operation.Timing;

/** Takes the hydraulic steps of a run, moves the water quality along with them, and keeps the reporting times. */
final class Recorder {
    private final Network network;
    private final Timing timing;
    private final SnapshotStore store;
    private final @Nullable WaterQuality quality;
    private final Findings findings = new Findings();

    private int periodCount;

    Recorder(Simulation simulation, SnapshotStore store) {
        network = simulation.network;
        timing = simulation.timing;
        this.store = store;

        quality = network.model().options().get(Options.QUALITY) == QualityKind.NONE
                ? null
                : new WaterQuality(network, timing.qualityStep());
        if (quality != null) {
            quality.startAt(timing.start());
            if (simulation.restart != null) {
                simulation.restart.restore(quality);
            }
        }
    }

    boolean needsEveryStep() {
        return quality != null;
    }

    Snapshot snapshot(SteadyState state) {
        return new Snapshot(network, state, quality == null ? null : QualityState.of(quality));
    }

    /**
     * Takes the state at the start of a step, and the one whose flows hold during it, which is mostly the same.
     *
     * @param checkpoint is called now and then in a step that takes long, and may end it by throwing
     */
    void record(SteadyState start, SteadyState during, long seconds, Runnable checkpoint) {
        if (timing.isReported(start.time())) {
            store.add(snapshot(start));
            periodCount++;
        }
        if (quality == null || seconds == 0) {
            return;
        }
        if (timing.inSequence()) {
            quality.followSituations(start.time() + seconds);
            return;
        }
        if (start.time() <= timing.reportStart()) {
            quality.clearRates();
        }

        quality.feedTanks(start.head(), during.outflow());
        quality.advance(seconds, during.flow(), during.outflow(), timing.patternIndex(start.time()), checkpoint);
        quality.followSituations(start.time() + seconds);
        noteDoubts(quality, start.time());
    }

    private void noteDoubts(WaterQuality water, long time) {
        int link = water.unresolvedLoop();
        if (link >= 0) {
            Link element = network.link(link);
            findings.note(
                    time,
                    List.of(link),
                    () -> Problem.warning(
                                    "water goes round the loop through {0} within one quality step, so its quality lags; --accurate follows it",
                                    LinkNames.of(element))
                            .about(ElementId.link(element.id())));
        }
        water.takeTooFast()
                .ifPresent(place -> findings.note(
                        time,
                        List.of(WaterQuality.class),
                        () -> Problem.warning(
                                        "the reaction in {0} runs to its end within one quality step; a shorter step follows it better",
                                        place)
                                .about(place)));
    }

    Results results(HydraulicSummary hydraulic) {
        HydraulicSummary summary =
                hydraulic.withProblems(Stream.concat(hydraulic.problems().stream(), findings.problems().stream())
                        .toList());
        return new Results(
                network.model(), timing, store, periodCount, summary, quality == null ? null : quality.balance());
    }
}
