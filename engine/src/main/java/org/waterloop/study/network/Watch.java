package org.waterloop.study.network;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Schedule;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.simulation.LinkResult;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Run;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.SnapshotStore;
import org.waterloop.simulation.Step;
import org.waterloop.simulation.operation.Timing;

/** What a run of the whole network shows in a part and at its edge. */
final class Watch {
    /** One step, with the head, the node's own demand and the flow out of the part for each node of the edge. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Crossing(long time, long seconds, double[] heads, double[] demands, double[] outflows) {}

    /** The heads and flows of the part at a reporting time. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Period(float[] heads, float[] flows) {}

    private final Part part;
    private final Timing timing;
    private final Map<String, Integer> edge = new HashMap<>();
    private final List<Link> leaving;
    private final NavigableMap<Long, Crossing> crossings = new TreeMap<>();
    private final Map<Long, Period> periods = new HashMap<>();
    private final Map<String, Set<LinkState>> states = new HashMap<>();
    private final Map<String, List<Control>> switches = new HashMap<>();

    /** Refuses a run that is not solved, since its heads and flows mean nothing. */
    Watch(Part part, Progress progress) {
        this.part = part;
        timing = Timing.of(part.whole().options());
        if (Schedule.cycles(part.whole().options()) > 1
                || part.whole().options().get(Options.IN_SEQUENCE)) {
            throw new ProblemException(
                    Problem.error(
                            "a pattern cannot hold the boundaries of several cycles, or of situations in sequence; calculate one period"));
        }
        part.edge().forEach(node -> edge.put(node, edge.size()));
        leaving = part.whole().links().stream()
                .filter(link -> !part.links().contains(link.id())
                        && (edge.containsKey(link.from()) || edge.containsKey(link.to())))
                .toList();
        ProblemException.throwIfErrors(run(part.whole(), this::note, progress));
    }

    /** Keeps no results, so that a large network takes no more memory than the part. */
    private static List<Problem> run(Model model, Consumer<Step> observer, Progress progress) {
        Run run = Simulation.of(model.with(Options.QUALITY, QualityKind.NONE)).start(new Forgetful());
        return run.observe(observer).finish(progress).problems();
    }

    private static final class Forgetful implements SnapshotStore {
        @Override
        public void add(Snapshot snapshot) {}

        @Override
        public Snapshot get(int period) {
            throw new NoSuchElementException("nothing is kept");
        }
    }

    private void note(Step step) {
        Snapshot now = step.start();
        long time = now.time().toSeconds();
        Crossing crossing = new Crossing(
                time,
                step.length().toSeconds(),
                new double[edge.size()],
                new double[edge.size()],
                new double[edge.size()]);
        edge.forEach((node, index) -> {
            crossing.heads()[index] = now.node(node).head();
            crossing.demands()[index] = now.node(node).demandEntered();
        });
        for (Link link : leaving) {
            double flow = now.link(link.id()).flow();
            Optional.ofNullable(edge.get(link.from())).ifPresent(index -> crossing.outflows()[index] += flow);
            Optional.ofNullable(edge.get(link.to())).ifPresent(index -> crossing.outflows()[index] -= flow);
        }
        crossings.put(time, crossing);
        for (Link link : part.linkList()) {
            LinkResult result = now.link(link.id());
            states.computeIfAbsent(link.id(), unused -> EnumSet.noneOf(LinkState.class))
                    .add(result.state());
            List<Control> soFar = switches.computeIfAbsent(link.id(), unused -> new ArrayList<>(1));
            Action action = actionFor(link, result);
            if (soFar.isEmpty() || !soFar.get(soFar.size() - 1).action().equals(action)) {
                soFar.add(Control.of(action, new Trigger.AtTime(now.time())));
            }
        }
        if (timing.isReported(time)) {
            periods.put(time, periodOf(now));
        }
    }

    private static Action actionFor(Link link, LinkResult result) {
        if (!result.state().isOpen()) {
            return new Action.SetStatus(link.id(), LinkStatus.CLOSED);
        }
        boolean hasSetting = link instanceof Pump
                || (link instanceof Valve valve && valve.type() != ValveType.GPV && result.state() != LinkState.OPEN);
        return hasSetting
                ? new Action.SetSetting(link.id(), Double.parseDouble(Float.toString((float) result.setting())))
                : new Action.SetStatus(link.id(), LinkStatus.OPEN);
    }

    private Period periodOf(Snapshot snapshot) {
        Period period = new Period(
                new float[part.nodes().size()], new float[part.links().size()]);
        int index = 0;
        for (String node : part.nodes()) {
            period.heads()[index++] = (float) snapshot.node(node).head();
        }
        index = 0;
        for (String link : part.links()) {
            period.flows()[index++] = (float) snapshot.link(link).flow();
        }
        return period;
    }

    Set<LinkState> statesOf(String link) {
        return states.getOrDefault(link, Set.of());
    }

    /** Controls on time that make the link do what it did. */
    List<Control> switchesOf(String link) {
        return switches.getOrDefault(link, List.of());
    }

    /** Whether the node of the edge was never cut off. */
    boolean alwaysHasHead(String node) {
        int index = indexOf(node);
        return crossings.values().stream().noneMatch(crossing -> Double.isNaN(crossing.heads()[index]));
    }

    /** A measure of the water that enters the part here. */
    double supply(String node) {
        int index = indexOf(node);
        return crossings.values().stream()
                .mapToDouble(crossing -> Math.max(0, -crossing.outflows()[index]) * Math.max(1, crossing.seconds()))
                .sum();
    }

    /** The mean over so many seconds; with 0, the value at that time. */
    double head(String node, long time, long seconds) {
        int index = indexOf(node);
        return mean(crossing -> crossing.heads()[index], time, seconds);
    }

    double outflow(String node, long time, long seconds) {
        int index = indexOf(node);
        return mean(crossing -> crossing.outflows()[index], time, seconds);
    }

    /** What the junction itself asked for. */
    double demand(String node, long time) {
        int index = indexOf(node);
        return mean(crossing -> crossing.demands()[index], time, 0);
    }

    /** The times of all solutions. */
    Set<Long> times() {
        return crossings.keySet();
    }

    private int indexOf(String node) {
        return Objects.requireNonNull(edge.get(node));
    }

    private double mean(ToDoubleFunction<Crossing> value, long time, long seconds) {
        long first = Objects.requireNonNullElse(crossings.floorKey(time), crossings.firstKey());
        double sum = 0;
        long counted = 0;
        for (Crossing crossing :
                crossings.subMap(first, Math.max(first, time + seconds)).values()) {
            long overlap =
                    Math.min(time + seconds, crossing.time() + crossing.seconds()) - Math.max(time, crossing.time());
            sum += overlap * value.applyAsDouble(crossing);
            counted += overlap;
        }
        return counted > 0 ? sum / counted : value.applyAsDouble(Objects.requireNonNull(crossings.get(first)));
    }

    /** Runs the extract, and finds how far it strays at the reporting times. */
    Extract.Agreement compare(Model extract, Progress progress) {
        List<String> nodes = List.copyOf(part.nodes());
        List<String> links = List.copyOf(part.links());
        List<Extract.Difference> heads = new ArrayList<>();
        List<Extract.Difference> flows = new ArrayList<>();
        ProblemException.throwIfErrors(run(
                extract,
                step -> {
                    Period expected = periods.get(step.start().time().toSeconds());
                    if (expected != null) {
                        Period found = periodOf(step.start());
                        heads.add(largest(
                                expected.heads(),
                                found.heads(),
                                nodes,
                                step.start().time()));
                        flows.add(largest(
                                expected.flows(),
                                found.flows(),
                                links,
                                step.start().time()));
                    }
                },
                progress));
        Comparator<Extract.Difference> bySize = Comparator.comparingDouble(Extract.Difference::size);
        return new Extract.Agreement(Collections.max(heads, bySize), Collections.max(flows, bySize));
    }

    /** A node that is cut off in only one of the runs shows in the flows. */
    private static Extract.Difference largest(float[] expected, float[] found, List<String> names, Duration time) {
        int worst = 0;
        double size = 0;
        for (int index = 0; index < expected.length; index++) {
            if (Math.abs(expected[index] - found[index]) > size) {
                size = Math.abs(expected[index] - found[index]);
                worst = index;
            }
        }
        return new Extract.Difference(size, names.get(worst), time);
    }
}
