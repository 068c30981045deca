package org.waterloop.study.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Demand;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Node;
import org.waterloop.model.Outlets;
import org.waterloop.model.Pattern;
import org.waterloop.model.Problem;
import org.waterloop.model.Remarks;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Schedule;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.Inheritance;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.operation.Timing;

/** Gives the nodes at the edge of a part the heads or flows that they had in the whole network. */
final class Edge {

    private static final MathContext DIGITS = new MathContext(8);
    private static final Set<LinkState> THROTTLING = EnumSet.of(LinkState.ACTIVE, LinkState.THROTTLED);

    private final Part part;
    private final Watch watch;
    private final Set<String> heads = new LinkedHashSet<>();
    private final NavigableMap<Long, DemandFactors> factors = new TreeMap<>();

    Edge(Part part, Watch watch, Boundaries kind) {
        this.part = part;
        this.watch = watch;
        factors.put(Schedule.BEFORE, DemandFactors.of(part.whole()));
        for (Schedule.Entry entry : Schedule.of(part.whole()).entries()) {
            factors.put(entry.time(), factors.lastEntry().getValue().after(entry.situation()));
        }
        Set<String> regulated = new HashSet<>();
        for (Link link : part.linkList()) {
            if (link instanceof Valve valve && valve.type().holdsPressure()) {
                regulated.add(valve.heldNode());
            }
        }
        List<String> possible = part.edge().stream()
                .filter(node -> !regulated.contains(node) && watch.alwaysHasHead(node))
                .toList();
        // A tank's level follows from flows on both sides, so only its head can be carried over.
        possible.stream()
                .filter(node -> kind == Boundaries.HEADS
                        || !canTakeDemand(part.whole().nodes().get(node)))
                .forEach(heads::add);
        anchor(possible);
    }

    /** Not where a group that is off, or a situation's own demand, would wipe it out. */
    private boolean canTakeDemand(Node node) {
        return node instanceof Junction junction
                && factors.values().stream()
                        .allMatch(now -> now.factor(junction.group(), "") != 0
                                && !now.specificDemands().containsKey(node.id()));
    }

    /** The demand that gives the flow once the factors of the run have acted on it. */
    private double demand(Junction junction, long time, long span) {
        double factor = factors.floorEntry(time).getValue().factor(junction.group(), "");
        return factor == 0 ? 0 : watch.outflow(junction.id(), time, span) / factor;
    }

    /** Flows alone leave the level of the heads open, so each piece without a head gets one where most water enters. */
    private void anchor(List<String> possible) {
        Map<String, String> pieces = part.pieces(this::passesHeads);
        Set<String> anchored = new HashSet<>();
        Set<String> outlets = Outlets.of(part.whole());
        for (Node node : part.nodeList()) {
            if (heads.contains(node.id()) || !(node instanceof Junction || outlets.contains(node.id()))) {
                anchored.add(pieces.get(node.id()));
            }
        }
        for (Link link : part.linkList()) {
            if (link instanceof Valve valve && valve.type() == ValveType.PRV && isAlwaysOpen(valve)) {
                anchored.add(pieces.get(valve.to()));
            }
        }
        for (String node : possible.stream()
                .sorted(Comparator.comparingDouble(watch::supply).reversed())
                .toList()) {
            if (anchored.add(pieces.get(node))) {
                heads.add(node);
            }
        }
    }

    private boolean isAlwaysOpen(Link link) {
        return watch.statesOf(link.id()).stream().allMatch(LinkState::isOpen);
    }

    private boolean passesHeads(Link link) {
        boolean regulates = link instanceof Valve valve
                && Set.of(ValveType.PRV, ValveType.PSV, ValveType.FCV).contains(valve.type());
        return isAlwaysOpen(link)
                && !(link instanceof Hydrant)
                && !(regulates && !Collections.disjoint(watch.statesOf(link.id()), THROTTLING));
    }

    /** The nodes that become fixed heads. */
    Set<String> heads() {
        return heads;
    }

    /** The patterns get a step on which every regular solution of the run falls. */
    Model impose(Model cut, List<Problem> notes) {
        if (part.edge().isEmpty()) {
            return cut;
        }
        Timing whole = Timing.of(cut.options());
        long step = PatternSteps.commonStep(
                whole.patternStep(),
                whole.hydraulicStep(),
                whole.reportStep(),
                whole.start() + whole.patternStart(),
                whole.reportStart() + whole.patternStart());
        for (long time : factors.subMap(whole.start(), whole.stop()).keySet()) {
            step = PatternSteps.commonStep(step, time + whole.patternStart());
        }
        if (step != whole.patternStep()) {
            notes.add(Problem.notice(
                    "the pattern step becomes {0}, and the patterns are divided to match", Duration.ofSeconds(step)));
        }
        Model model = withPatterns(PatternSteps.restep(cut, step, whole.patternStart()), notes);
        long patternStep = step;
        if (!hasTank()
                || watch.times().stream()
                        .allMatch(time -> (time + whole.patternStart()) % patternStep == 0 || time == whole.stop())) {
            return model;
        }
        notes.add(Problem.notice(
                "the boundaries also change within pattern steps, which a tank would notice, so a situation sets them at each of the {0} solutions",
                watch.times().size()));
        return withSituations(model);
    }

    private boolean hasTank() {
        return part.nodeList().stream().anyMatch(node -> node instanceof Tank && !heads.contains(node.id()));
    }

    /** The patterns stay, as the nearest that a program without situations can get. */
    private Model withSituations(Model model) {
        Timing timing = Timing.of(model.options());
        Schedule schedule = Schedule.of(model);
        FreshNames names = FreshNames.in(Table.SITUATIONS, model);
        List<ChangeSituation> situations = new ArrayList<>(model.all(Table.SITUATIONS));
        for (long second : watch.times()) {
            List<NewValue> values = new ArrayList<>();
            for (String name : part.edge()) {
                if (model.nodes().get(name) instanceof Reservoir fixed) {
                    double factor = model.all(Table.PATTERNS)
                            .get(Objects.requireNonNull(fixed.headPattern()))
                            .at(timing.patternIndex(second));
                    values.add(new NewValue(
                            NewValue.Kind.HEAD, name, factor == 0 ? 0 : rounded(watch.head(name, second, 0) / factor)));
                } else {
                    values.add(new NewValue(
                            NewValue.Kind.DEMAND,
                            name,
                            rounded(watch.demand(name, second) + watch.outflow(name, second, 0))));
                }
            }
            Duration time = Duration.ofSeconds(second);
            Duration step = schedule.latestBy(time).map(ChangeSituation::step).orElse(null);
            situations.add(new ChangeSituation(names.number(), time, null, step, values, Remarks.NONE));
        }
        situations.sort(Comparator.comparing(
                situation -> Objects.requireNonNullElse(situation.time(), Duration.ofSeconds(Schedule.BEFORE))));
        return model.withAll(Table.SITUATIONS, situations);
    }

    private Model withPatterns(Model model, List<Problem> notes) {
        Timing timing = Timing.of(model.options());
        long step = timing.patternStep();
        // Means keep the volume that a tank in the part receives; without one, the moments themselves can be exact.
        long span = hasTank() ? step : 0;
        FreshNames names = FreshNames.in(Table.PATTERNS, part.whole());
        List<Pattern> patterns = new ArrayList<>(model.all(Table.PATTERNS));
        List<Node> nodes = new ArrayList<>(model.nodes());
        for (String name : part.edge()) {
            boolean head = heads.contains(name);
            Node node = model.nodes().get(name);
            double[] values = LongStream.rangeClosed(0, timing.patternIndex(timing.stop()))
                    .map(index -> Math.max(timing.start(), index * step - timing.patternStart()))
                    .mapToDouble(time -> head ? watch.head(name, time, span) : demand((Junction) node, time, span))
                    .toArray();
            double largest = rounded(
                    Arrays.stream(values).reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one));

            if (head || largest != 0) {
                Pattern pattern = Pattern.of(
                                names.number(),
                                Arrays.stream(values)
                                        .map(value -> largest == 0 ? 1 : rounded(value / largest))
                                        .toArray())
                        .withRemarks(Remarks.NONE.withComment((head ? "Head at " : "Flow at ") + name));
                patterns.add(pattern);
                nodes.set(
                        model.nodes().position(name),
                        head ? withHead(node, largest, pattern) : withFlow((Junction) node, largest, pattern));
                notes.add((head
                                ? Problem.notice(
                                        "{0} becomes a fixed head that follows pattern {1}",
                                        ElementId.node(name), pattern.id())
                                : Problem.notice(
                                        "{0} gets the flow across the boundary as a demand with pattern {1}",
                                        ElementId.node(name), pattern.id()))
                        .about(ElementId.node(name)));
            }
        }
        return model.withAll(Table.PATTERNS, patterns).withAll(Table.NODES, nodes);
    }

    private static double rounded(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }

    private static Node withHead(Node node, double head, Pattern pattern) {
        return new Reservoir(
                node.id(),
                node.elevation(),
                node.position(),
                head,
                pattern.id(),
                node.initialQuality(),
                node.source(),
                node.remarks());
    }

    private Node withFlow(Junction junction, double flow, Pattern pattern) {
        List<Demand> demands = new ArrayList<>(junction.demands());
        boolean unused = demands.stream().allMatch(demand -> demand.average() == 0);
        if (unused) {
            demands.clear();
        }
        demands.add(Demand.of(flow).withPattern(pattern.id()));
        boolean reduced =
                Inheritance.of(NodeFields.PRESSURE_THRESHOLD, part.whole().options())
                                .orElse(0.0)
                        > 0;
        return (unused && reduced ? junction.withPressureThreshold(0.0) : junction).withDemands(demands);
    }
}
