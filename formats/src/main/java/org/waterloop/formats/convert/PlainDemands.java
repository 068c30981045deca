package org.waterloop.formats.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Demand;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.ElementId;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Schedule;
import org.waterloop.model.Table;
import org.waterloop.model.Times;

/** Multiplies the factors of groups and situations into demands and their patterns, and if need be ALEID's own too. */
final class PlainDemands {
    /** What demands have in common that can share a pattern; the phases are a factor for each situation, or none. */
    private record Rhythm(
            @Nullable String pattern, @Nullable String days, List<Double> phases) {}

    private final Workbench bench;
    private final Timeline timeline;
    private final Model model;
    private final boolean forAleid;
    private final List<DemandFactors> phases = new ArrayList<>();
    private final Set<String> specific = new HashSet<>();
    private final Map<Rhythm, String> patterns = new HashMap<>();
    private final boolean keepsMultiplier;

    private PlainDemands(Workbench bench, Timeline timeline, boolean forAleid) {
        this.bench = bench;
        this.timeline = timeline;
        this.forAleid = forAleid;
        model = bench.model();
        phases.add(DemandFactors.of(model));
        for (Schedule.Entry entry : timeline.schedule().entries()) {
            phases.add(phases.get(phases.size() - 1).after(entry.situation()));
        }
        phases.forEach(phase -> specific.addAll(phase.specificDemands().keySet()));
        keepsMultiplier = !forAleid
                && specific.isEmpty()
                && Boundaries.tanksWithInflow(model, timeline).isEmpty()
                && Groups.of(model).members(DemandFactors.FIXED).isEmpty();
    }

    static void apply(Workbench bench, Timeline timeline, boolean forAleid) {
        new PlainDemands(bench, timeline, forAleid).apply();
    }

    private void apply() {
        bench.change(Table.NODES, Junction.class, this::plain);
        bench.change(Table.GROUPS, NodeGroup.class, group -> group.withActive(true));
        bench.set(Options.ALL_POINTS_OFF, false);
        if (!keepsMultiplier && bench.get(Options.DEMAND_MULTIPLIER) != 1) {
            bench.notes()
                    .notice(
                            "the demand multiplier of {0} is multiplied into the demands",
                            bench.get(Options.DEMAND_MULTIPLIER));
            bench.set(Options.DEMAND_MULTIPLIER, 1.0);
        }
        if (foldsDays()) {
            bench.clear(Table.DAY_FACTORS);
        }
        if (forAleid) {
            bench.set(Options.DEFAULT_PATTERN, null);
        } else {
            List.of(Table.LEAKAGES, Table.CORRECTIONS, Table.GROWTHS).forEach(bench::clear);
            bench.set(Options.YEAR, null);
        }
    }

    private boolean foldsDays() {
        return !forAleid || timeline.isRedrawn();
    }

    private Junction plain(Junction junction) {
        List<Demand> demands = new ArrayList<>();
        junction.demands().forEach(demand -> demands.add(plain(demand, junction)));
        if (specific.contains(junction.id())) {
            List<Double> flows = phases.stream()
                    .map(phase -> phase.specificDemands().getOrDefault(junction.id(), 0.0))
                    .toList();
            double most = flows.stream().max(Comparator.comparing(Math::abs)).orElseThrow();
            if (most != 0) {
                List<Double> shares = flows.stream().map(flow -> flow / most).toList();
                demands.add(Demand.of(most).withPattern(patternFor(new Rhythm(null, null, shares))));
            }
        }
        return junction.withDemands(demands);
    }

    private Demand plain(Demand demand, Junction junction) {
        ElementId id = ElementId.node(junction.id());
        List<Double> factors = phases.stream()
                .map(phase -> phase.specificDemands().containsKey(junction.id())
                        ? 0
                        : phase.factorWithoutMultiplier(junction.group(), demand.group()))
                .toList();
        boolean steady = factors.stream().distinct().count() == 1;
        if (steady && factors.get(0) == 0 && demand.average() != 0) {
            bench.notes().notice("{0}: a demand that is switched off is written as 0", id);
        }
        Demand plain = demand;
        if (!forAleid && (demand.leakage() != null || demand.correction() != null || demand.growth() != null)) {
            bench.notes().notice("{0}: leakage, correction and growth are multiplied into the demand", id);
            plain = demand.withAverage(demand.steadyPart(model))
                    .withLeakage(null)
                    .withCorrection(null)
                    .withGrowth(null);
        }
        double multiplier = keepsMultiplier ? 1 : phases.get(0).multiplier(junction.group());
        plain = plain.withAverage(plain.average() * multiplier * (steady ? factors.get(0) : 1));
        String pattern = Optional.ofNullable(demand.pattern())
                .or(() -> model.options().find(Options.DEFAULT_PATTERN))
                .orElse(null);
        String days = foldsDays() ? demand.dayFactors() : null;
        if (steady && days == null) {
            return forAleid ? plain.withPattern(pattern) : plain;
        }
        if (days != null) {
            bench.notes().notice("{0}: day factors are multiplied into a longer pattern", id);
        }
        return plain.withDayFactors(null)
                .withPattern(patternFor(new Rhythm(pattern, days, steady ? List.of() : factors)));
    }

    private String patternFor(Rhythm rhythm) {
        return patterns.computeIfAbsent(rhythm, unused -> bench.add(Table.PATTERNS, draw(rhythm)));
    }

    private Pattern draw(Rhythm rhythm) {
        Pattern hours = timeline.pattern(Table.PATTERNS, rhythm.pattern());
        Pattern days = timeline.pattern(Table.DAY_FACTORS, rhythm.days());
        boolean phased = !rhythm.phases().isEmpty();
        String name = Stream.of(hours.id(), days.id().isEmpty() ? "" : "day" + days.id(), phased ? "run" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("_"));
        long period = Timeline.together(
                timeline.periodOf(hours), Math.max(1, days.factors().size()) * Times.DAY);
        return timeline.draw(
                name,
                phased ? Timeline.ONCE : period,
                time -> timeline.factor(hours, time)
                        * days.at(timeline.timing().dayIndex(time))
                        * (phased ? rhythm.phases().get(timeline.schedule().countBy(time)) : 1));
    }
}
