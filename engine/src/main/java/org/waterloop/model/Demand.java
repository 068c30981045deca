package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/**
 * The use of one category at a junction; a negative one is an inflow. The five factors name an element of their
 * {@link Table}, or are null for a factor of one.
 *
 * @param average in m³/s
 * @param pattern null follows {@link Options#DEFAULT_PATTERN}
 * @param group the name of the category or group of users; may be empty
 */
public record Demand(
        double average,
        @Nullable String pattern,
        @Nullable String dayFactors,
        @Nullable String leakage,
        @Nullable String correction,
        @Nullable String growth,
        String group) {
    public static Demand of(double average) {
        return new Demand(average, null, null, null, null, null, "");
    }

    /** The average with its leakage, correction and growth, which the model must have: all that stays the same in a run. */
    public double steadyPart(Model model) {
        double amount = average;
        if (leakage != null) {
            amount /= 1 - model.all(Table.LEAKAGES).get(leakage).value();
        }
        if (correction != null) {
            amount *= model.all(Table.CORRECTIONS).get(correction).value();
        }
        if (growth != null) {
            Growth forecast = model.all(Table.GROWTHS).get(growth);
            amount *= model.options().find(Options.YEAR).map(forecast::factorIn).orElse(1.0);
        }
        return amount;
    }

    public Demand withAverage(double average) {
        return new Demand(average, pattern, dayFactors, leakage, correction, growth, group);
    }

    public Demand withPattern(@Nullable String pattern) {
        return new Demand(average, pattern, dayFactors, leakage, correction, growth, group);
    }

    public Demand withDayFactors(@Nullable String dayFactors) {
        return new Demand(average, pattern, dayFactors, leakage, correction, growth, group);
    }

    public Demand withLeakage(@Nullable String leakage) {
        return new Demand(average, pattern, dayFactors, leakage, correction, growth, group);
    }

    public Demand withCorrection(@Nullable String correction) {
        return new Demand(average, pattern, dayFactors, leakage, correction, growth, group);
    }

    public Demand withGrowth(@Nullable String growth) {
        return new Demand(average, pattern, dayFactors, leakage, correction, growth, group);
    }

    public Demand withGroup(String group) {
        return new Demand(average, pattern, dayFactors, leakage, correction, growth, group);
    }
}
