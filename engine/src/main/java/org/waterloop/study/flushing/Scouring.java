package org.waterloop.study.flushing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.simulation.Snapshot;

/** Follows the water from the outlet back upstream, to tell what happens to each pipe and how long that takes. */
final class Scouring {
    /** In m³/s; less is the noise of the solver, whose direction means nothing. */
    private static final double STILL = 1e-6;

    /** A pipe that gains this share of the outlet's flow is on the way of the flushing water. */
    private static final double GOOD_PART = 0.1;

    /** In m/s. A wide main may carry all of the flushing water and yet change less than this. */
    private static final double NOTICEABLE = 0.1;

    private final FlushPlan plan;
    private final Snapshot before;
    private final Snapshot during;
    private final Model model;
    private final Set<String> closed;

    /** For each link, the time from its upstream end to the outlet; NaN if its water does not go there. */
    private final double[] seconds;

    private record Arrival(String node, double seconds) {}

    private Scouring(FlushPlan plan, Snapshot before, Snapshot during) {
        this.plan = plan;
        this.before = before;
        this.during = during;
        model = during.model();
        closed = Set.copyOf(plan.closedLinks(model));
        seconds = new double[model.links().size()];
        Arrays.fill(seconds, Double.NaN);
    }

    static List<PipeFlush> of(FlushPlan plan, Snapshot before, Snapshot during, String junction, double flow) {
        Scouring scouring = new Scouring(plan, before, during);
        if (flow > STILL) {
            scouring.traceBack(junction);
        }
        List<Link> links = during.model().links();
        return IntStream.range(0, links.size())
                .filter(link -> links.get(link) instanceof Pipe)
                .mapToObj(link -> scouring.judge(link, flow))
                .toList();
    }

    /** By the quickest way, since the slowest may be a loop in which the water all but stands. It ends at tanks. */
    private void traceBack(String outlet) {
        Map<String, List<Integer>> feeders = IntStream.range(0, seconds.length)
                .filter(link -> Math.abs(during.flow(link)) > STILL)
                .boxed()
                .collect(Collectors.groupingBy(link -> end(link, true)));
        Set<String> reached = new HashSet<>();
        Queue<Arrival> queue = new PriorityQueue<>(Comparator.comparingDouble(Arrival::seconds));
        queue.add(new Arrival(outlet, 0));
        while (!queue.isEmpty()) {
            Arrival next = queue.remove();
            if (reached.add(next.node) && model.nodes().get(next.node) instanceof Junction) {
                for (int link : feeders.getOrDefault(next.node, List.of())) {
                    seconds[link] = next.seconds + crossing(link);
                    queue.add(new Arrival(end(link, false), seconds[link]));
                }
            }
        }
    }

    private String end(int link, boolean downstream) {
        Link element = model.links().get(link);
        return (during.flow(link) > 0) == downstream ? element.to() : element.from();
    }

    /** A scoured pipe is replaced several times over; through any other the dirt need only pass. */
    private double crossing(int link) {
        if (!(during.element(link) instanceof Pipe pipe)) {
            return 0;
        }
        boolean scoured = isFast(during, link) && !isFast(before, link);
        return (scoured ? plan.volumes() : 1) * pipe.length() / during.velocity(link);
    }

    private boolean isFast(Snapshot snapshot, int link) {
        return snapshot.velocity(link) >= plan.velocity();
    }

    private PipeFlush judge(int link, double flow) {
        PipeFlush.Effect effect = effect(link, flow);
        return new PipeFlush(
                (Pipe) during.element(link),
                effect,
                during.velocity(link),
                before.velocity(link),
                Math.min(Math.abs(before.flow(link)), Math.abs(during.flow(link))) > STILL
                        && before.flow(link) * during.flow(link) < 0,
                effect == PipeFlush.Effect.FLUSHED ? seconds[link] : Double.NaN);
    }

    private PipeFlush.Effect effect(int link, double flow) {
        boolean toOutlet = !Double.isNaN(seconds[link]);
        if (closed.contains(model.links().get(link).id())) {
            return PipeFlush.Effect.CLOSED;
        }
        double change = during.flow(link) - before.flow(link);
        boolean touched = Math.abs(change) >= NOTICEABLE * Physics.area(((Pipe) during.element(link)).diameter());
        if (isFast(during, link) && isFast(before, link)) {
            return touched ? PipeFlush.Effect.FAST_ALREADY : PipeFlush.Effect.NONE;
        }
        if (isFast(during, link)) {
            return toOutlet ? PipeFlush.Effect.FLUSHED : PipeFlush.Effect.STIRRED;
        }
        double gain = Math.signum(during.flow(link)) * change;
        return touched && toOutlet && gain >= GOOD_PART * flow ? PipeFlush.Effect.TOO_SLOW : PipeFlush.Effect.NONE;
    }
}
