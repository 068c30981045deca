package org.waterloop.model;

/** A named number that demands refer to: a leakage share or a correction. */
public record Factor(String id, double value, Remarks remarks) implements Element {
    public static Factor of(String id, double value) {
        return new Factor(id, value, Remarks.NONE);
    }

    @Override
    public Factor withId(String id) {
        return new Factor(id, value, remarks);
    }

    public Factor withValue(double value) {
        return new Factor(id, value, remarks);
    }

    @Override
    public Factor withRemarks(Remarks remarks) {
        return new Factor(id, value, remarks);
    }
}
