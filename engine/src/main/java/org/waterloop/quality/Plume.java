package org.waterloop.quality;

import java.util.Arrays;
import java.util.List;
import org.waterloop.hydraulics.Network;

/**
 * Follows the substance of some sources through a {@link FlowHistory}, for one thread. It moves the water just as an ordinary
 * run does, but mixes only the nodes that have some of the substance, in them or in a link next to them.
 */
public final class Plume {
    static final float[] UNREACHED = {};

    /**
     * Merging parcels leaves a trail that thins for ever. It counts as gone below this share of the quality tolerance, or of the
     * highest concentration at a source if that is less.
     */
    private static final double REMNANT = 1e-9;

    /** For less than one node in so many, a sweep does not pay. */
    private static final int FEW = 64;

    private final FlowHistory history;
    private final Network network;
    private final Intervals intervals;
    private final NodeMeans means;
    private final double[] heads;
    private final Runnable batchTaker = this::takeBatch;

    /** A bit for each place in the order of the nodes that is to be mixed in this batch. */
    private final long[] due;

    /** The nodes that were mixed in this batch; between batches, those of them that are not clean. */
    private final int[] wet;

    private final boolean[] isWet;

    /** What each node had once it was mixed. Where nothing flows, that is still what it had before the batch. */
    private final double[] before;

    /** Keeps the compiler from dropping {@link Stretch#sweep}. */
    @SuppressWarnings("UnusedVariable")
    private int swept;

    /** Less than this of the substance counts as gone. */
    private double gone;

    private float[] flows = {};
    private int[] rank = {};
    private int wetCount;
    private WaterQuality water;
    private List<Dose> doses = List.of();
    private Stretch stretch;

    /** The history must have at least one step. */
    public Plume(FlowHistory history, Intervals intervals) {
        this.history = history;
        this.intervals = intervals;
        network = history.network;
        means = new NodeMeans(intervals, network.nodeCount());
        heads = new double[network.nodeCount()];
        before = new double[heads.length];
        wet = new int[heads.length];
        isWet = new boolean[heads.length];

        due = new long[(heads.length + Long.SIZE - 1) / Long.SIZE];
        water = WaterQuality.clean(network, history.stepSeconds);
        stretch = history.stretches.get(0);
    }

    /** For each node of the network its mean in each interval; an empty array for one that the substance does not reach. */
    public float[][] follow(List<Dose> sources) {
        clear(sources);
        long first = sources.stream().mapToLong(Dose::start).min().orElse(Long.MAX_VALUE);
        long last = sources.stream().mapToLong(Dose::stop).max().orElse(Long.MIN_VALUE);
        for (Stretch next : history.stretches) {
            boolean dosed = next.end() > first && next.start() < last;
            if ((dosed || wetCount > 0 || history.formsByItself) && intervals.at(next.end()) < intervals.count()) {
                take(next);
            }
        }
        return means.finish();
    }

    private void clear(List<Dose> sources) {
        if (!network.schedule().entries().isEmpty()) {
            // Situations change pipes and tanks for good.
            water = WaterQuality.clean(network, history.stepSeconds);
        }
        for (int link = 0; link < network.linkCount(); link++) {
            water.links.fill(link, 0);
        }
        water.nodes.clear();
        water.transport.clear();
        water.sources.replaceWith(sources);
        means.clear();
        gone = Float.MIN_NORMAL;
        Arrays.fill(isWet, false);
        Arrays.fill(due, 0);
        wetCount = 0;
        doses = List.copyOf(sources);
    }

    private void take(Stretch next) {
        stretch = next;
        water.followSituations(next.start());
        System.arraycopy(next.heads(), 0, heads, network.junctionCount(), next.heads().length);
        for (int node : water.commanded) {
            water.nodes.setHead(node, heads[node]);
        }
        water.nodes.feedTanks(heads, next.outflows());
        water.nodes.follow(next.outflows());
        flows = next.flows();
        rank = next.itinerary().rank;
        if (wetCount > rank.length / FEW) {
            swept += next.sweep();
        }
        if (next.transfers() != null) {
            water.reactor.wall.use(next.transfers());
        }
        means.turnTo(intervals.at(next.end()));
        water.batch.time = (double) next.start();
        water.batch.divide(next.seconds(), history.stepSeconds, next.longestStep(), next.stepsInBatch(), batchTaker);
    }

    private void takeBatch() {
        water.transport.begin(flows, rank);
        means.begin(water.batch);
        markFirst();
        wetCount = 0;

        for (int word = 0; word < due.length; word++) {
            while (due[word] != 0) {
                int place = word * Long.SIZE + Long.numberOfTrailingZeros(due[word]);
                due[word] &= due[word] - 1;
                mix(stretch.itinerary(), place);
            }
        }
        int mixed = wetCount;
        if (water.batch.steps == 1) {
            fillBackward();
        }
        water.transport.finish();
        for (int index = 0; index < mixed; index++) {
            measure(wet[index]);
        }
        dropClean();
    }

    private void mark(int node) {
        markPlace(rank[node]);
    }

    private void markPlace(int place) {
        due[place >>> 6] |= 1L << place;
    }

    private void markFirst() {
        for (int index = 0; index < wetCount; index++) {
            mark(wet[index]);
        }
        for (int node = 0; history.formsByItself && node < wet.length; node++) {
            mark(node);
        }
        Batch batch = water.batch;
        for (int index = 0; index < doses.size(); index++) {
            if (doses.get(index).shareOf(batch.time, batch.steps * batch.seconds) > 0) {
                mark(doses.get(index).node());
            }
        }
        for (int link : stretch.itinerary().backward) {
            int upstream = upstreamOf(link);
            if (water.nodes.quality[upstream] != 0) {
                mark(network.otherEnd(link, upstream));
            }
        }
    }

    private int upstreamOf(int link) {
        return flows[link] > 0 ? network.from(link) : network.to(link);
    }

    private void mix(Itinerary itinerary, int place) {
        int node = itinerary.node(place);
        Transport transport = water.transport;
        admit(node, water.batch.time);
        if (node < network.junctionCount() && !water.sources.isAt(node)) {
            transport.mix(node, itinerary.entries, itinerary.firstInlet(place), itinerary.firstOutlet(place));
        } else {
            transport.mix(node);
        }
        before[node] = water.nodes.quality[node];
        if (!transport.isConstant(node) || water.nodes.quality[node] != 0) {
            for (int entry = itinerary.firstOutlet(place), end = itinerary.firstInlet(place + 1);
                    entry != end;
                    entry++) {
                markPlace(itinerary.entries[entry]);
            }
        }
    }

    /** Nobody followed the volume of a tank while it was clean. */
    private void admit(int node, double time) {
        TankContents tank = water.nodes.contents(node);
        if (tank != null && !isWet[node]) {
            tank.refill(stretch.volumeAt(node - network.junctionCount(), time));
        }
        wet[wetCount++] = node;
        isWet[node] = true;
    }

    /** The substance may have come to the start of a link after its end was passed over. */
    private void fillBackward() {
        for (int link : stretch.itinerary().backward) {
            int upstream = upstreamOf(link);
            int downstream = network.otherEnd(link, upstream);
            double moved = Math.abs(flows[link]) * water.batch.seconds;
            if (water.nodes.quality[upstream] != 0 && !isWet[downstream] && moved > water.nodes.leastVolume()) {
                water.transport.drawEarly(link, upstream, moved, 0);
            }
        }
        for (int link : stretch.itinerary().backward) {
            int downstream = network.otherEnd(link, upstreamOf(link));
            if (water.nodes.quality[upstreamOf(link)] != 0 && !isWet[downstream]) {
                admit(downstream, water.batch.time + water.batch.seconds);
            }
        }
    }

    private void measure(int node) {
        if (node >= network.junctionCount()) {
            means.addRow(node, water.nodes.shownRows, water.nodes.shownRow(node));
        } else if (water.transport.isConstant(node)) {
            means.addEven(node, before[node], water.nodes.quality[node]);
        } else {
            means.addRow(node, water.batch.rows, water.batch.row(node));
        }
    }

    private void dropClean() {
        for (int index = 0; index < doses.size(); index++) {
            gone = Math.max(
                    gone,
                    REMNANT
                            * Math.min(
                                    water.batch.tolerance,
                                    water.nodes.quality[doses.get(index).node()]));
        }
        int kept = 0;
        for (int index = 0; index < wetCount; index++) {
            int node = wet[index];
            isWet[node] = !isClean(node);
            wet[kept] = node;
            kept += isWet[node] ? 1 : 0;
        }
        wetCount = kept;
    }

    private boolean isClean(int node) {
        TankContents tank = water.nodes.contents(node);
        if (water.nodes.quality[node] >= gone || (tank != null && tank.mass() > 0)) {
            return false;
        }
        for (int number = 0, degree = network.degree(node); number != degree; number++) {
            if (!water.links.rinse(network.linkAt(node, number), gone)) {
                return false;
            }
        }
        water.nodes.quality[node] = 0;
        return true;
    }
}
