package org.waterloop.model;

/** Controls and rules that are switched on and off together. Each of them names its set. */
public record ControlSet(String id, boolean active, Remarks remarks) implements Element {
    public static ControlSet of(String id) {
        return new ControlSet(id, true, Remarks.NONE);
    }

    @Override
    public ControlSet withId(String id) {
        return new ControlSet(id, active, remarks);
    }

    public ControlSet withActive(boolean active) {
        return new ControlSet(id, active, remarks);
    }

    @Override
    public ControlSet withRemarks(Remarks remarks) {
        return new ControlSet(id, active, remarks);
    }
}
