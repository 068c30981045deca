package org.waterloop.model;

import java.util.Arrays;
import java.util.List;

/** Factors that follow each other in time, and start again when they run out. */
public record Pattern(String id, List<Double> factors, Remarks remarks) implements Element {
    public Pattern {
        factors = List.copyOf(factors);
    }

    public static Pattern of(String id, double... factors) {
        return new Pattern(id, Arrays.stream(factors).boxed().toList(), Remarks.NONE);
    }

    /** The factor for a step counted from 0; an empty pattern gives 1. */
    public double at(long step) {
        return factors.isEmpty() ? 1 : factors.get(Math.floorMod(step, factors.size()));
    }

    @Override
    public Pattern withId(String id) {
        return new Pattern(id, factors, remarks);
    }

    public Pattern withFactors(List<Double> factors) {
        return new Pattern(id, factors, remarks);
    }

    @Override
    public Pattern withRemarks(Remarks remarks) {
        return new Pattern(id, factors, remarks);
    }
}
