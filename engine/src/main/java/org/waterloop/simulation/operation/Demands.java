package org.waterloop.simulation.operation;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Demand;
import org.waterloop.model.Growth;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Table;

/**
 * What the junctions ask for at any time. The factors that never change are multiplied out once, and the others are
 * worked out once a step for each pair of patterns. It is immutable.
 */
public final class Demands {
    private record Rhythm(
            @Nullable String pattern, @Nullable String dayFactors) {}

    private static final Pattern CONSTANT = Pattern.of("");

    private final Timing timing;
    private final Pattern[] hourly;
    private final Pattern[] daily;
    private final int[] junctions;
    private final int[] rhythms;
    private final double[] amounts;
    private final boolean changesDaily;

    public Demands(Network network, Timing timing) {
        this.timing = timing;
        Model model = network.model();
        String standard = model.options().find(Options.DEFAULT_PATTERN).orElse(null);
        Map<Rhythm, Integer> known = new LinkedHashMap<>();
        IntStream.Builder junctionList = IntStream.builder();
        IntStream.Builder rhythmList = IntStream.builder();
        DoubleStream.Builder amountList = DoubleStream.builder();
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            for (Demand demand : ((Junction) network.node(junction)).demands()) {
                if (demand.average() != 0) {
                    Rhythm rhythm =
                            new Rhythm(demand.pattern() == null ? standard : demand.pattern(), demand.dayFactors());
                    known.putIfAbsent(rhythm, known.size());
                    junctionList.add(junction);
                    rhythmList.add(Objects.requireNonNull(known.get(rhythm)));
                    amountList.add(steadyPart(demand, model));
                }
            }
        }
        junctions = junctionList.build().toArray();
        rhythms = rhythmList.build().toArray();
        amounts = amountList.build().toArray();
        hourly = known.keySet().stream()
                .map(rhythm -> pattern(model, Table.PATTERNS, rhythm.pattern()))
                .toArray(Pattern[]::new);
        daily = known.keySet().stream()
                .map(rhythm -> pattern(model, Table.DAY_FACTORS, rhythm.dayFactors()))
                .toArray(Pattern[]::new);
        changesDaily =
                Arrays.stream(daily).anyMatch(pattern -> pattern.factors().size() > 1);
    }

    private static Pattern pattern(Model model, Table<Pattern> table, @Nullable String name) {
        return name == null ? CONSTANT : model.all(table).get(name);
    }

    private static double steadyPart(Demand demand, Model model) {
        double amount = demand.average() * model.options().get(Options.DEMAND_MULTIPLIER);
        if (demand.leakage() != null) {
            amount /= 1 - model.all(Table.LEAKAGES).get(demand.leakage()).value();
        }
        if (demand.correction() != null) {
            amount *= model.all(Table.CORRECTIONS).get(demand.correction()).value();
        }
        if (demand.growth() != null) {
            Growth growth = model.all(Table.GROWTHS).get(demand.growth());
            amount *= model.options().find(Options.YEAR).map(growth::factorIn).orElse(1.0);
        }
        return amount;
    }

    /** What one category asks for at a time, with all its factors. */
    public static double ofCategory(Demand demand, Model model, Duration time) {
        Timing timing = Timing.of(model.options());
        String name = demand.pattern() == null
                ? model.options().find(Options.DEFAULT_PATTERN).orElse(null)
                : demand.pattern();
        return steadyPart(demand, model)
                * pattern(model, Table.PATTERNS, name).at(timing.patternIndex(time.toSeconds()))
                * pattern(model, Table.DAY_FACTORS, demand.dayFactors()).at(timing.dayIndex(time.toSeconds()));
    }

    /** Fills in the demand of every junction. */
    public void at(long time, double[] demands) {
        double[] factors = new double[hourly.length];
        for (int rhythm = 0; rhythm < factors.length; rhythm++) {
            factors[rhythm] = hourly[rhythm].at(timing.patternIndex(time)) * daily[rhythm].at(timing.dayIndex(time));
        }
        Arrays.fill(demands, 0);
        for (int index = 0; index < amounts.length; index++) {
            demands[junctions[index]] += amounts[index] * factors[rhythms[index]];
        }
    }

    /** Shortens a step so that it does not pass into a day with other factors. */
    public long limit(long time, long step) {
        return changesDaily ? Math.min(step, Timing.DAY - (time + timing.patternStart()) % Timing.DAY) : step;
    }
}
