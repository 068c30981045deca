package org.waterloop.formats.tdhnet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Words;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Demand;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.Element;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pump;
import org.waterloop.model.Remarks;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.simulation.operation.Timing;

/**
 * Says patterns as change situations. Demands that rise and fall together become the points of a group, which gets a factor
 * at each pattern step; heads, speeds and sources get new values. Where that cannot be done, demands keep their averages.
 */
final class Timetable {
    /** Beyond this many changes a file would be little but changes. */
    private static final int MOST_CHANGES = 50_000;

    /** Something that has a value at each second of the run. */
    private record Course(NewValue.Kind kind, String target, LongToDoubleFunction value) {}

    private final Model model;
    private final Timing timing;
    private final boolean followsPatterns;
    private final Map<String, Course> groups = new LinkedHashMap<>();
    private final List<Course> others = new ArrayList<>();

    private Timetable(Model model, boolean followsPatterns) {
        this.model = model;
        this.timing = Timing.of(model);
        this.followsPatterns = followsPatterns;
    }

    static Model of(Model model) {
        // Situations of the model's own would end the factors of these, and be ended by them.
        boolean free = model.all(Table.SITUATIONS).isEmpty() && !model.options().get(Options.IN_SEQUENCE);
        Timetable timetable = new Timetable(model, free);
        if (!free) {
            return timetable.withGroups();
        }
        Model near = withoutPatterns(timetable.withGroups());
        model.nodes().forEach(timetable::follow);
        model.links().forEach(timetable::follow);
        return timetable
                .situations()
                .map(situations -> near.withAll(Table.SITUATIONS, situations))
                .orElseGet(() -> new Timetable(model, false).withGroups());
    }

    /** What the situations take over. */
    private static Model withoutPatterns(Model model) {
        List<Node> nodes = new ArrayList<>(model.nodes());
        nodes.replaceAll(node -> node instanceof Reservoir reservoir ? reservoir.withHeadPattern(null) : node);
        nodes.replaceAll(node ->
                node.source() == null ? node : node.withSource(node.source().withPattern(null)));
        List<Link> links = new ArrayList<>(model.links());
        links.replaceAll(link -> link instanceof Pump pump && hasSpeed(pump)
                ? pump.withSpeedPattern(null).withSpeed(1)
                : link);
        return model.withAll(Table.NODES, nodes).withAll(Table.LINKS, links);
    }

    /** A speed starts a pump, so one that is closed gets none. */
    private static boolean hasSpeed(Pump pump) {
        return pump.speedPattern() != null || (pump.speed() != 1 && pump.status() != LinkStatus.CLOSED);
    }

    private Model withGroups() {
        DemandFactors factors = DemandFactors.of(model);
        return model.withOptions(model.options().with(Options.DEFAULT_PATTERN, null))
                .withAll(
                        Table.NODES,
                        model.nodes().stream()
                                .map(node -> node instanceof Junction junction ? plain(junction, factors) : node)
                                .toList());
    }

    private Junction plain(Junction junction, DemandFactors factors) {
        return junction.withGroup(key(junction.group()))
                .withDemands(junction.demands().stream()
                        .map(demand ->
                                plain(demand, factors.factorWithoutMultiplier(junction.group(), demand.group()) != 0))
                        .toList());
    }

    private Demand plain(Demand demand, boolean on) {
        String pattern = demand.pattern() == null
                ? model.options().find(Options.DEFAULT_PATTERN).orElse(null)
                : demand.pattern();
        Pattern hourly = pattern(Table.PATTERNS, pattern);
        Pattern daily = pattern(Table.DAY_FACTORS, demand.dayFactors());
        LongToDoubleFunction factor = time -> hourly.at(timing.patternIndex(time)) * daily.at(timing.dayIndex(time));
        Demand steady = Demand.of(steadyPart(demand)).withGroup(key(demand.group()));
        if (timing.isTimeless()
                || (hourly.factors().size() < 2 && daily.factors().size() < 2)) {
            return steady.withAverage(steady.average() * factor.applyAsDouble(timing.start()));
        }
        if (!followsPatterns || !on || steady.average() == 0) {
            return steady;
        }
        String name =
                key(Stream.of("Pattern", hourly.id(), daily.id().isEmpty() ? "" : "Day_" + daily.id(), demand.group())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("_")));
        groups.putIfAbsent(name, new Course(NewValue.Kind.GROUP_FACTOR, name, factor));
        return steady.withGroup(name);
    }

    /** With its leakage, correction and growth, unless one of them does not exist. */
    private double steadyPart(Demand demand) {
        try {
            return demand.steadyPart(model);
        } catch (NoSuchElementException reportedByValidation) {
            return demand.average();
        }
    }

    private static String key(String group) {
        return Words.oneLine(group.replace(',', ' ').replace('"', ' '));
    }

    private Pattern pattern(Table<Pattern> table, @Nullable String name) {
        return Optional.ofNullable(name).flatMap(model.all(table)::find).orElse(Pattern.of(""));
    }

    private void follow(Node node) {
        if (node instanceof Reservoir reservoir && reservoir.headPattern() != null) {
            follow(NewValue.Kind.HEAD, node, reservoir.head(), pattern(Table.PATTERNS, reservoir.headPattern()));
        }
        Source source = node.source();
        if (source != null && source.pattern() != null) {
            follow(NewValue.Kind.SOURCE, node, source.strength(), pattern(Table.QUALITY_PATTERNS, source.pattern()));
        }
    }

    private void follow(Link link) {
        if (link instanceof Pump pump && hasSpeed(pump)) {
            follow(
                    NewValue.Kind.SPEED,
                    pump,
                    pump.speedPattern() == null ? pump.speed() : 1,
                    pattern(Table.PATTERNS, pump.speedPattern()));
        }
    }

    private void follow(NewValue.Kind kind, Element target, double base, Pattern pattern) {
        others.add(new Course(kind, target.id(), time -> base * pattern.at(timing.patternIndex(time))));
    }

    /** One for each time at which something changes. Empty if there are too many changes. */
    private Optional<List<ChangeSituation>> situations() {
        List<ChangeSituation> situations = new ArrayList<>();
        long last = timing.isTimeless() ? timing.start() : timing.cycleLength();
        long before = -1;
        long changes = 0;
        for (long time = timing.cycles() > 1 ? 0 : timing.start();
                time <= last && !(groups.isEmpty() && others.isEmpty());
                time = next(time)) {
            changes += groups.size() + others.size();
            if (changes > MOST_CHANGES) {
                return Optional.empty();
            }
            List<NewValue> values = valuesAt(time, before);
            if (!values.isEmpty()) {
                situations.add(new ChangeSituation(
                        "" + (situations.size() + 1), Duration.ofSeconds(time), 1.0, null, values, Remarks.NONE));
            }
            before = time;
        }
        return Optional.of(situations);
    }

    /** Each situation ends the factors before it, so all groups are named again. */
    private List<NewValue> valuesAt(long time, long before) {
        Predicate<Course> changes = course -> before < 0
                || course.value().applyAsDouble(time) != course.value().applyAsDouble(before);
        if (Stream.concat(groups.values().stream(), others.stream()).noneMatch(changes)) {
            return List.of();
        }
        return Stream.concat(groups.values().stream(), others.stream().filter(changes))
                .map(course -> new NewValue(
                        course.kind(), course.target(), course.value().applyAsDouble(time)))
                .toList();
    }

    private long next(long time) {
        long shifted = time + timing.patternStart();
        return time + Math.min(timing.patternStep() - shifted % timing.patternStep(), Times.DAY - shifted % Times.DAY);
    }
}
