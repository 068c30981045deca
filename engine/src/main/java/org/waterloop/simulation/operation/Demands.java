package org.waterloop.simulation.operation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Demand;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Table;
import org.waterloop.model.Times;

/**
 * What the junctions ask for at any time. The factors that never change are multiplied out once, and the others are
 * worked out once a step for each pair of patterns. It is immutable.
 */
public final class Demands {

    private static final Pattern CONSTANT = Pattern.of("");

    private final Timing timing;
    private final Pattern[] hourly;
    private final Pattern[] daily;
    /** All first demands, then all second ones, and so on, so that no sum has to wait for the one before. */
    private final int[] junctions;

    private final int[] rhythms;
    private final double[] amounts;
    private final boolean changesDaily;
    private final Network network;

    private final LongFunction<DemandFactors> phases;
    private final boolean phased;

    private final List<Rhythm> kinds;

    /** What demands have in common that rise and fall together. The groups matter only if there are situations. */
    private record Rhythm(
            @Nullable String pattern, @Nullable String dayFactors, String junctionGroup, String demandGroup) {
        // The methods that Java generates for a record take a noticeable time to start.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Rhythm that
                    && Objects.equals(pattern, that.pattern)
                    && Objects.equals(dayFactors, that.dayFactors)
                    && junctionGroup.equals(that.junctionGroup)
                    && demandGroup.equals(that.demandGroup);
        }

        @Override
        public int hashCode() {
            return Objects.hash(pattern, dayFactors, junctionGroup, demandGroup);
        }
    }

    public Demands(Network network, Timing timing) {
        this.timing = timing;
        Model model = network.model();
        String standard = model.options().find(Options.DEFAULT_PATTERN).orElse(null);
        this.network = network;
        DemandFactors base = DemandFactors.of(model);
        phases = DemandFactors.course(model, network.schedule());
        phased = !network.schedule().entries().isEmpty();
        int[] free = layerStarts(network);
        junctions = new int[free[free.length - 1]];
        rhythms = new int[junctions.length];
        amounts = new double[junctions.length];
        Map<Rhythm, Integer> known = new LinkedHashMap<>();
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            int layer = 0;
            Junction node = (Junction) network.node(junction);
            for (Demand demand : node.demands()) {
                if (demand.average() != 0) {
                    int index = free[layer++]++;
                    junctions[index] = junction;
                    rhythms[index] = numberOf(
                            new Rhythm(
                                    demand.pattern() == null ? standard : demand.pattern(),
                                    demand.dayFactors(),
                                    phased ? node.group() : "",
                                    phased ? demand.group() : ""),
                            known);
                    amounts[index] =
                            (phased ? base.multiplier(node.group()) : base.factor(node.group(), demand.group()))
                                    * demand.steadyPart(model);
                }
            }
        }
        kinds = List.copyOf(known.keySet());
        hourly = new Pattern[known.size()];
        daily = new Pattern[hourly.length];
        int rhythm = 0;
        boolean changes = false;
        for (Rhythm kind : kinds) {
            hourly[rhythm] = pattern(model, Table.PATTERNS, kind.pattern());
            daily[rhythm] = pattern(model, Table.DAY_FACTORS, kind.dayFactors());
            changes |= daily[rhythm++].factors().size() > 1;
        }
        changesDaily = changes;
    }

    private static int[] layerStarts(Network network) {
        int[] starts = {0};
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            int layer = 0;
            for (Demand demand : ((Junction) network.node(junction)).demands()) {
                if (demand.average() != 0) {
                    starts = ++layer < starts.length ? starts : Arrays.copyOf(starts, layer + 1);
                    starts[layer]++;
                }
            }
        }
        for (int layer = 1; layer < starts.length; layer++) {
            starts[layer] += starts[layer - 1];
        }
        return starts;
    }

    private static int numberOf(Rhythm rhythm, Map<Rhythm, Integer> known) {
        Integer number = known.putIfAbsent(rhythm, known.size());
        return number == null ? known.size() - 1 : number;
    }

    private static Pattern pattern(Model model, Table<Pattern> table, @Nullable String name) {
        return name == null ? CONSTANT : model.all(table).get(name);
    }

    /** What one category asks for at a time, with all its factors. A specific demand counts as the first category. */
    public static double ofCategory(
            Junction junction, int category, Model model, DemandFactors factors, Timing timing, long time) {
        Double specific = factors.specificDemands().get(junction.id());
        if (specific != null || category >= junction.demands().size()) {
            return specific != null && category == 0 ? specific : 0;
        }
        Demand demand = junction.demands().get(category);

        String name = demand.pattern() == null
                ? model.options().find(Options.DEFAULT_PATTERN).orElse(null)
                : demand.pattern();
        return factors.factor(junction.group(), demand.group())
                * demand.steadyPart(model)
                * pattern(model, Table.PATTERNS, name).at(timing.patternIndex(time))
                * pattern(model, Table.DAY_FACTORS, demand.dayFactors()).at(timing.dayIndex(time));
    }

    /** Fills in the demand of every junction. */
    public void at(long time, double[] demands) {
        double[] factors = new double[hourly.length];
        long step = timing.patternIndex(time);
        long day = timing.dayIndex(time);
        DemandFactors phase = phases.apply(time);
        for (int rhythm = 0; rhythm < factors.length; rhythm++) {
            factors[rhythm] = hourly[rhythm].at(step) * daily[rhythm].at(day);
            if (phased) {
                factors[rhythm] *= phase.factorWithoutMultiplier(
                        kinds.get(rhythm).junctionGroup(), kinds.get(rhythm).demandGroup());
            }
        }
        Arrays.fill(demands, 0);
        for (int index = 0; index < amounts.length; index++) {
            demands[junctions[index]] += amounts[index] * factors[rhythms[index]];
        }
        for (Map.Entry<String, Double> specific : phase.specificDemands().entrySet()) {
            demands[network.nodeIndex(specific.getKey())] = specific.getValue();
        }
    }

    boolean areSameAt(long time, long other) {
        return timing.patternIndex(time) == timing.patternIndex(other)
                && timing.dayIndex(time) == timing.dayIndex(other)
                && network.schedule().countBy(time) == network.schedule().countBy(other);
    }

    /** Shortens a step so that it does not pass into a day with other factors. */
    long limit(long time, long step) {
        return changesDaily
                ? Math.min(step, Times.DAY - (timing.modelTime(time) + timing.patternStart()) % Times.DAY)
                : step;
    }
}
