package org.waterloop.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Tank;

/** The flows of a whole run, made ready for following any number of substances. It is immutable. */
public final class FlowHistory {
    final Network network;
    final long stepSeconds;
    final List<Stretch> stretches;

    /** Whether the substance forms in water that has none, so that no place or time can be skipped. */
    final boolean formsByItself;

    private FlowHistory(Builder builder) {
        network = builder.network;
        stepSeconds = builder.stepSeconds;
        stretches = List.copyOf(builder.stretches);
        Reactor reactor = builder.water.reactor;
        formsByItself = IntStream.range(0, network.pipeCount()).anyMatch(reactor::formsIn)
                || network.model().nodes().stream()
                        .anyMatch(node -> node instanceof Tank tank && reactor.formsIn(tank));
    }

    /** Sends clean water through the network, and notes what that took. */
    public static final class Builder {
        private final Network network;
        private final long stepSeconds;
        private final WaterQuality water;
        private final List<Stretch> stretches = new ArrayList<>();

        public Builder(Network network, long stepSeconds) {
            this.network = network;
            this.stepSeconds = stepSeconds;
            water = WaterQuality.clean(network, stepSeconds);
        }

        /** The steps must come in order. The arrays are in the numbering of the network, and are kept. */
        public void add(long start, long seconds, double[] heads, float[] flows, float[] outflows) {
            water.followSituations(start);
            if (stretches.isEmpty()) {
                water.resume(node -> heads[node], node -> Double.NaN, link -> Double.NaN);
            }
            water.feedTanks(heads, outflows);
            double[] before = volumes();
            water.advance(seconds, flows, outflows, 0, () -> {});

            stretches.add(new Stretch(
                    start,
                    seconds,
                    flows,
                    outflows,
                    Arrays.copyOfRange(heads, network.junctionCount(), heads.length),
                    before,
                    volumes(),
                    water.reactor.wall.transfers(),
                    new Itinerary(network, water.order.nodes, flows),
                    water.longestStep(),
                    water.stepsInBatch()));
        }

        private double[] volumes() {
            return Arrays.stream(water.nodes.tanks)
                    .mapToDouble(tank -> tank == null ? 0 : tank.volume())
                    .toArray();
        }

        public FlowHistory build() {
            return new FlowHistory(this);
        }
    }
}
